import { groupBy } from '../../../src/data/collections.ts';
import type { Theme, Token, TokenSystem } from '../../../src/tokens/model.ts';
import {
  referencesOf,
  referrersOf,
  sortTokens,
  withoutMappings,
} from '../../../src/tokens/query.ts';

/** Towards what a token refers to, or towards what refers to it. */
export type Side = 'sources' | 'users';

export function neighboursOf(
  system: TokenSystem,
  theme: Theme,
  token: Token,
  side: Side,
): readonly Token[] {
  if (side === 'sources')
    return referencesOf(system, token.path, theme).flatMap(
      (path) => system.tokenIn(path, theme) ?? [],
    );
  const referrers = referrersOf(system, token.path, theme);
  return sortTokens(withoutMappings(system, [token, ...referrers]).slice(1));
}

/** Tokens whose names start alike, shown as one node until it is opened. */
export interface Cluster {
  name: string;
  tokens: Token[];
}

/** The most nodes that one fan of edges leads to before it is gathered into clusters. */
export const MOST_NODES = 8;

/** The first `count` words of a path. */
const startOf = (path: string, count: number) =>
  new RegExp(`^(?:[^.-]*[.-]?){${count}}`).exec(path)?.[0].replace(/[.-]$/, '') ?? path;

/** The tokens as they are if they are few, and else gathered by the first word that sets them apart. */
export function gather(tokens: readonly Token[]): (Token | Cluster)[] {
  if (tokens.length <= MOST_NODES) return [...tokens];
  for (let count = 1; count <= 8; count++) {
    const groups = [...groupBy(tokens, ({ path }) => startOf(path, count))];
    if (groups.length === 1) continue;
    // The largest first, as the rest may be behind "more".
    return groups
      .sort(([, a], [, b]) => b.length - a.length)
      .map(([name, members]) => (members.length === 1 ? members[0] : { name, tokens: members }));
  }
  return [...tokens];
}
