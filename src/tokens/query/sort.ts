import { STABILITIES, TIERS } from '../model.ts';
import { magnitudeOf } from '../values/magnitude.ts';
import { cached, type ShownToken } from '../../../blocks/data/catalog.ts';

/**
 * Text that sorts naturally under `<`: 2 before 10, and a group before its longer-named siblings.
 * `Intl.Collator` would do the same, many times slower.
 */
export function naturalKey(text: string): string {
  return text
    .toLowerCase()
    .replace(/\d+/g, (digits) => digits.padStart(12, '0'))
    .replaceAll('.', '\u0001');
}

type SortKey = string | number;

/** Numbers go before text. */
export function compareKeys(a: SortKey, b: SortKey): number {
  if (typeof a !== typeof b) return typeof a === 'number' ? -1 : 1;
  return Number(a > b) - Number(a < b);
}

const pathKey = cached((token: ShownToken) => naturalKey(token.path));

const SORT_KEYS = {
  path: pathKey,
  cssVar: (token) => naturalKey(token.variable),
  value: ({ value = '' }) => magnitudeOf(value) ?? value,
  type: (token) => token.type,
  tier: (token) => TIERS.indexOf(token.tier),
  stability: (token) => STABILITIES.indexOf(token.stability),
  source: (_token, index) => index,
} satisfies Record<string, (token: ShownToken, index: number) => SortKey>;

export type SortBy = keyof typeof SORT_KEYS;
export type SortDir = 'asc' | 'desc';
export const SORT_NAMES = Object.keys(SORT_KEYS);

const ordersOf = cached((_tokens: readonly ShownToken[]) => new Map<string, ShownToken[]>());

/** Ties are in the natural order of their paths, whatever the direction. */
export function sortTokens(
  tokens: readonly ShownToken[],
  by: SortBy = 'path',
  direction: SortDir = 'asc',
): readonly ShownToken[] {
  const orders = ordersOf(tokens);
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
