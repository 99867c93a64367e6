import React from 'react';
import { isWithin } from '../../../src/tokens/values.ts';
import type { Catalog } from '../../data/catalog.ts';
import { NoTokens } from '../frame/NoTokens.tsx';
import type { TreeSelection } from './use-found-tokens.ts';

/** Says why a tree has no tokens. A wrong root is explained as a wrong filter would be. */
export function EmptyTree({ catalog, selection }: { catalog: Catalog; selection: TreeSelection }) {
  const { root } = selection;
  const wrongRoot = root && !catalog.tokens.some(({ path }) => isWithin(path, root));
  return <NoTokens catalog={catalog} selection={wrongRoot ? { filter: root } : selection} />;
}
