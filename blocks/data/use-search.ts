import { useEffect, useMemo } from 'react';
import type { SearchIndex } from '../../src/tokens/query.ts';
import type { ShownToken } from './catalog.ts';

/** Searches `index`. A block that can be searched fills it between frames, ahead of any typing. */
export function useSearch(
  index: SearchIndex<ShownToken>,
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
