import { useMemo } from 'react';
import { sortTokens } from '../../../src/tokens/query.ts';
import { isWithin } from '../../../src/tokens/values.ts';
import type { Catalog } from '../../data/catalog.ts';
import { type Selection, selectTokens } from '../../data/selection.ts';
import { useSearch } from '../controls/use-search.ts';
import type { Memory } from '../hooks/use-remount-memory.ts';
import { groupsFor } from './flat-groups.ts';

export interface TreeSelection extends Selection {
  /** The group to start from: `color.text`. */
  root?: string;
}

/** The tokens that a tree holds, and those of them that its search finds. */
export function useFoundTokens(
  catalog: Catalog,
  { root, filter, type, tier, category }: TreeSelection,
  memory: Memory,
  searchable = true,
) {
  const tokens = useMemo(() => {
    const sorted = sortTokens(selectTokens(catalog, { filter, type, tier, category }));
    return root ? sorted.filter(({ path }) => isWithin(path, root)) : sorted;
  }, [catalog, root, filter, type, tier, category]);
  const groupOf = useMemo(() => groupsFor(tokens), [tokens]);
  return { tokens, groupOf, ...useSearch(tokens, { catalog, memory, searchable }) };
}
