import React, { type ReactNode, useId } from 'react';
import type { Theme, Token, TokenSystem } from '../../../src/tokens/model.ts';
import type { Catalog } from '../../data/catalog.ts';

/** What every section of a detail is about. */
export interface SectionProps {
  system: TokenSystem;
  theme: Theme;
  catalog: Catalog;
  token: Token;
}

export function Section({ title, children }: { title: string; children: ReactNode }) {
  const id = useId();
  return (
    <div className="tks-section" role="group" aria-labelledby={id}>
      <div className="tks-section-title" id={id} role="heading" aria-level={3}>
        {title}
      </div>
      {children}
    </div>
  );
}

/** A row of a `<dl className="tks-facts">`. */
export function Fact({
  label,
  current,
  children,
}: {
  label: string;
  current?: boolean;
  children: ReactNode;
}) {
  return (
    <div aria-current={current || undefined}>
      <dt>{label}</dt>
      <dd>{children}</dd>
    </div>
  );
}
