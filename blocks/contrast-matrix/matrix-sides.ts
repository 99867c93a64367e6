import { sortTokens } from '../../src/tokens/query.ts';
import type { Catalog, ShownToken } from '../data/catalog.ts';
import { explainNoMatch, matchingTokens, type Selection } from '../data/selection.ts';

const USUAL_NAMES = {
  foreground: /(^|[._-])(text|fg|foreground|content|ink)/i,
  background: /(^|[._-])(bg|background|surface|canvas)/i,
};

/** The colours of one side of the matrix, or why there are none. */
export function sideTokens(
  catalog: Catalog,
  colors: readonly ShownToken[],
  side: keyof typeof USUAL_NAMES,
  filter: Selection['filter'],
): { tokens: readonly ShownToken[]; problem?: string } {
  if (!filter) {
    const named = colors.filter(({ path }) => USUAL_NAMES[side].test(path));
    return { tokens: sortTokens(catalog.distinct(named.length ? named : colors)) };
  }
  const matching = new Set(matchingTokens(catalog, { filter }));
  if (!matching.size)
    return { tokens: [], problem: `${side}: ${explainNoMatch(catalog, { filter })}` };
  const tokens = sortTokens(catalog.distinct(colors.filter((token) => matching.has(token))));
  if (tokens.length) return { tokens };
  return {
    tokens,
    problem: `${side} matches no colour that also passes filter and tier. Loosen one of them.`,
  };
}
