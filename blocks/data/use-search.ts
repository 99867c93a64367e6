import { useEffect, useMemo } from 'react';
import type { ShownToken } from './catalog.ts';
import type { SearchIndex } from '../../src/tokens/query/search.ts';

/** Searches `index`. A block that can be searched fills it between frames, ahead of any typing. */
export function useSearch(
  index: SearchIndex,
  query: string,
  searchable: boolean,
): readonly ShownToken[] {
  useEffect(() => {
    if (!searchable) return undefined;
    const step = () => {
      if (index.prepare()) timer = setTimeout(step);
    };
    // Late enough for a new theme to be painted first.
    let timer = setTimeout(step, 100);
    return () => clearTimeout(timer);
  }, [index, searchable]);
  return useMemo(() => index.find(searchable ? query : ''), [index, query, searchable]);
}
