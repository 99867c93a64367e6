import React, { type ReactNode } from 'react';
import { EmptyState } from './EmptyState.tsx';

/** Says what is wrong with a block's props. MDX is not type-checked, and a throw would blank the page. */
export function WrongProps({ block, children }: { block: string; children: ReactNode }) {
  return (
    <EmptyState icon="warning" heading={`${block} cannot use these props`}>
      {children}
    </EmptyState>
  );
}
