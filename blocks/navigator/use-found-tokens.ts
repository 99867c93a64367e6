import { useMemo } from 'react';
import { isWithin } from '../../src/tokens/values/paths.ts';
import type { Catalog } from '../data/catalog.ts';
import { sortTokens } from '../../src/tokens/query/sort.ts';
import { searchIndex } from '../../src/tokens/query/search.ts';
import { type Selection, selectTokens } from '../data/selection.ts';
import { useSearch } from '../data/use-search.ts';
import { type Memory, useRemembered } from '../ui/frame/use-remount-memory.ts';
import { usePrintFormat } from '../ui/values/use-print-format.ts';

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
  const index = useMemo(() => searchIndex(catalog, tokens, format), [catalog, tokens, format]);
  return { tokens, found: useSearch(index, query, searchable), query, setQuery };
}
