import { cached } from '../../data/collections.ts';
import { compareKeys, naturalKey, type SortKey } from '../../text/natural-order.ts';
import type { TokenLike } from '../model.ts';
import { STABILITIES, TIERS } from '../values/levels.ts';
import { magnitudeOf } from '../values/magnitude.ts';

const pathKey = cached((token: TokenLike) => naturalKey(token.path));

const SORT_KEYS = {
  path: pathKey,
  cssVar: (token) => naturalKey(token.variable),
  value: ({ value = '' }) => magnitudeOf(value) ?? value,
  type: (token) => token.type,
  tier: (token) => TIERS.indexOf(token.tier),
  stability: (token) => STABILITIES.indexOf(token.stability),
  source: (_token, index) => index,
} satisfies Record<string, (token: TokenLike, index: number) => SortKey>;

export type SortBy = keyof typeof SORT_KEYS;
export type SortDir = 'asc' | 'desc';
export const SORT_NAMES = Object.keys(SORT_KEYS);

const ordersOf = cached((_tokens: readonly TokenLike[]) => new Map<string, readonly TokenLike[]>());

/** Ties are in the natural order of their paths, whatever the direction. */
export function sortTokens<Item extends TokenLike>(
  tokens: readonly Item[],
  by: SortBy = 'path',
  direction: SortDir = 'asc',
): readonly Item[] {
  // The orders that are kept for a list hold the items of that list.
  const orders = ordersOf(tokens) as Map<string, readonly Item[]>;
  const sign = direction === 'desc' ? -1 : 1;
  const sorted =
    orders.get(by + direction) ??
    tokens
      .map((token, index) => ({ token, key: SORT_KEYS[by](token, index), tie: pathKey(token) }))
      .sort((a, b) => sign * compareKeys(a.key, b.key) || compareKeys(a.tie, b.tie))
      .map(({ token }) => token);
  orders.set(by + direction, sorted);
  return sorted;
}
