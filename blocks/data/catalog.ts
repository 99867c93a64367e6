import type { ColorScheme, Theme, TokenLike } from '../../src/tokens/model.ts';
import type { TokenEntry } from './entry.ts';

/** What blocks draw: one of the project's `Token`s as it is, or a passed entry in that shape. */
export interface ShownToken extends TokenLike {
  /** Only on a passed entry: the entry, and a key, as paths may repeat. */
  passed?: { entry: TokenEntry; key: string };
}

/** The tokens that a block can show. What costs time to work out is asked token by token. */
export interface Catalog {
  /** The colour scheme that the values are for. */
  scheme: ColorScheme;
  /** In the order of their source. */
  tokens: readonly ShownToken[];
  /** Some of `tokens`, less those that only map another of them to a Tailwind utility. */
  distinct(tokens: readonly ShownToken[]): readonly ShownToken[];
  /** The path may be given with or without `$root`. */
  find(path: string): ShownToken | undefined;
  entryOf(token: ShownToken): TokenEntry;
  inScheme(token: ShownToken, scheme: ColorScheme): ShownToken | undefined;
  /** The token with some axes changed; nothing where that theme lacks it. */
  inContexts(token: ShownToken, change: Theme): ShownToken | undefined;
  variesBy(token: ShownToken): readonly string[];
  /** The image that the token is, or why that cannot be shown. */
  imageOf(token: ShownToken): { source: string } | { problem: string } | undefined;
  /** All that the catalog says of a token. While each of these stays the same, so does what is drawn of it. */
  factsOf(token: ShownToken): unknown[];
  /** What a search finds the token by, beyond its own fields. */
  wordsOf: (token: ShownToken) => unknown[];
}

export function keyOf(token: ShownToken): string {
  return token.passed?.key ?? token.path;
}
