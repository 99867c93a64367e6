import { useMemo } from 'react';
import { searchIndex, sortTokens } from '../../../src/tokens/query.ts';
import { isWithin } from '../../../src/tokens/values.ts';
import type { Catalog } from '../../data/catalog.ts';
import { type Selection, selectTokens } from '../../data/selection.ts';
import { useSearch } from '../../data/use-search.ts';
import { type Memory, useRemembered } from '../frame/use-remount-memory.ts';
import { usePrintFormat } from '../values/use-print-format.ts';

export interface TreeSelection extends Selection {
  /** The group to start from: `color.text`. */
  root?: string;
}

/** The tokens that a tree holds, and those of them that its search finds. */
export function useFoundTokens(
  catalog: Catalog,
  { root, filter, type, tier }: TreeSelection,
  memory: Memory,
  searchable = true,
) {
  const format = usePrintFormat();
  const [query = '', setQuery] = useRemembered(memory, 'query');
  const tokens = useMemo(() => {
    const sorted = sortTokens(selectTokens(catalog, { filter, type, tier }));
    return root ? sorted.filter(({ path }) => isWithin(path, root)) : sorted;
  }, [catalog, root, filter, type, tier]);
  const index = useMemo(() => searchIndex(tokens, format, catalog), [catalog, tokens, format]);
  return { tokens, found: useSearch(index, query, searchable), query, setQuery };
}
