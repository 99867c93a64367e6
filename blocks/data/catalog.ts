import type { ColorScheme, Json, Token, Theme } from '../../src/tokens/model.ts';
import type { TokenEntry } from './entry.ts';

/** What blocks draw: one of the project's `Token`s as it is, or a passed entry in that shape. */
export interface ShownToken extends Omit<Token, 'value' | 'raw' | 'file'> {
  /** A passed entry may have none. */
  value?: string;
  raw?: Json;
  file?: string;
  /** Only on a passed entry: the entry, its own hex value, and a key, as paths may repeat. */
  passed?: { entry: TokenEntry; hex?: string; key: string };
}

/** The tokens that a block can show. What costs time to work out is asked token by token. */
export interface Catalog {
  /** In the order of their source. */
  tokens: readonly ShownToken[];
  find(path: string): ShownToken | undefined;
  entryOf(token: ShownToken): TokenEntry;
  inScheme(token: ShownToken, scheme: ColorScheme): ShownToken | undefined;
  /** The token with some axes changed; nothing where that theme lacks it. */
  inContexts(token: ShownToken, change: Theme): ShownToken | undefined;
  variesBy(token: ShownToken): readonly string[];
}

export function keyOf(token: ShownToken): string {
  return token.passed?.key ?? token.path;
}

/** Remembers what `compute` gives for an object, for as long as that object lives. */
export function cached<Key extends object, Value>(compute: (key: Key) => Value) {
  const known = new WeakMap<Key, Value>();
  return (key: Key): Value => {
    const value = known.get(key) ?? compute(key);
    known.set(key, value);
    return value;
  };
}
