import { useEffect, useMemo, useState } from 'react';
import { repeat, SLICE_MS } from '../../../src/data/slices.ts';
import { type Found, type Search, searchIndex } from '../../../src/tokens/query.ts';
import type { Catalog, ShownToken } from '../../data/catalog.ts';
import { type Memory, useRemembered } from '../hooks/use-remount-memory.ts';
import { usePrintFormat } from '../values/use-print-format.ts';

interface SearchOptions {
  catalog: Catalog;
  memory: Memory;
  searchable: boolean;
  /** A token in the other themes that the block shows. It must keep its identity between renders. */
  variantsOf?: (token: ShownToken) => (ShownToken | undefined)[];
}

/** Up to this many tokens are searched in one go, which spares the reader a list that grows. */
const FEW = 3000;
/** While the reader types, more tokens than `FEW` show only this many results, as laying out all of them takes frames. */
const WHILE_TYPING = 200;
const A_SCREENFUL = 30;
const TYPING_PAUSE_MS = 250;

/** What a search has found: at first what it finds at once, and then the rest. */
function useResult(search: Search<ShownToken>, isLong: boolean): Found<ShownToken> {
  const first = useMemo(
    () => (isLong ? search(SLICE_MS / 2, A_SCREENFUL) : search(Infinity)),
    [search, isLong],
  );
  const [later, setLater] = useState<{ first: unknown; found: Found<ShownToken> }>();
  useEffect(() => {
    let shown = first.tokens.length;
    const step = () => {
      const found = search(SLICE_MS);
      if (found.isComplete || (shown < WHILE_TYPING && found.tokens.length > shown)) {
        shown = found.tokens.length;
        setLater({ first, found });
      }
      return !found.isComplete;
    };
    // With something to show, that is painted first.
    return first.isComplete ? undefined : repeat(step, shown > 0 ? 40 : 0);
  }, [search, first]);
  return later?.first === first ? later.found : first;
}

/** A block's search. It reads the tokens between frames, ahead of any typing. */
export function useSearch(tokens: readonly ShownToken[], options: SearchOptions) {
  const { memory, searchable, variantsOf } = options;
  const { wordsOf } = options.catalog;
  const format = usePrintFormat();
  const [query = '', setQuery] = useRemembered(memory, 'query');
  const index = useMemo(
    () => searchIndex(tokens, format, { wordsOf, variantsOf }),
    [tokens, format, wordsOf, variantsOf],
  );
  // Late enough for a new theme, or the results of a key, to be painted first.
  useEffect(
    () => (searchable ? repeat(() => index.prepare(SLICE_MS), 100) : undefined),
    [index, searchable, query],
  );

  const search = useMemo(() => index.search(searchable ? query : ''), [index, query, searchable]);
  const result = useResult(search, tokens.length > FEW);

  const [pausedAt, setPausedAt] = useState(query);
  useEffect(() => {
    const timer = setTimeout(setPausedAt, TYPING_PAUSE_MS, query);
    return () => clearTimeout(timer);
  }, [query]);
  const isCut = tokens.length > FEW && pausedAt !== query;
  const found = useMemo(
    () => (isCut ? result.tokens.slice(0, WHILE_TYPING) : result.tokens),
    [result, isCut],
  );
  return { found, result, query, setQuery };
}
