import { useEffect, useMemo } from 'react';
import { searchIndex } from '../../../src/tokens/query.ts';
import type { Catalog, ShownToken } from '../../data/catalog.ts';
import { type Memory, useRemembered } from '../frame/use-remount-memory.ts';
import { usePrintFormat } from '../values/use-print-format.ts';

interface SearchOptions {
  catalog: Catalog;
  memory: Memory;
  searchable: boolean;
  /** A token in the other themes that the block shows. It must keep its identity between renders. */
  variantsOf?: (token: ShownToken) => (ShownToken | undefined)[];
}

/** A block's search. It reads the tokens between frames, ahead of any typing. */
export function useSearch(tokens: readonly ShownToken[], options: SearchOptions) {
  const {
    catalog: { wordsOf },
    memory,
    searchable,
    variantsOf,
  } = options;
  const format = usePrintFormat();
  const [query = '', setQuery] = useRemembered(memory, 'query');
  const index = useMemo(
    () => searchIndex(tokens, format, { wordsOf, variantsOf }),
    [tokens, format, wordsOf, variantsOf],
  );

  useEffect(() => {
    if (!searchable) return undefined;
    const step = () => {
      if (index.prepare()) timer = setTimeout(step);
    };
    // Late enough for a new theme to be painted first.
    let timer = setTimeout(step, 100);
    return () => clearTimeout(timer);
  }, [index, searchable]);

  const found = useMemo(() => index.find(searchable ? query : ''), [index, query, searchable]);
  return { found, query, setQuery };
}
