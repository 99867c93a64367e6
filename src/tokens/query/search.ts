import type { ColorFormat } from '../../color/format.ts';
import { cached } from '../../data/collections.ts';
import type { Theme, TokenLike, TokenSystem } from '../model.ts';
import { printValue } from '../values/print-value.ts';
import { typeLabel } from '../values/types/index.ts';
import { originOf } from './token.ts';

type Texts = Partial<Record<ColorFormat | 'metadata', string>>;

// Themes share their unchanged tokens, so a theme switch finds most of these ready.
const textsOf = cached((_token: TokenLike): Texts => ({}));

const searchable = (parts: unknown[]) =>
  [...new Set(parts)].filter(Boolean).join('\n').toLowerCase();

/** A value as written, as printed, and in hex, which is what people paste from a design tool. */
function valueText(token: TokenLike, format: ColorFormat): string {
  return (textsOf(token)[format] ??= searchable([
    token.value,
    printValue(token, format)?.text,
    printValue(token, 'hex')?.text,
  ]));
}

function ownWords(token: TokenLike): unknown[] {
  const { variable, path, type, tier, stability, description, deprecated, file } = token;
  const deprecation = deprecated ? ['deprecated', deprecated !== true && deprecated] : [];
  return [
    `var(${variable})`,
    path,
    type,
    typeLabel(type),
    tier,
    stability,
    description,
    file,
    ...token.aliasChain,
    ...deprecation,
  ];
}

/** For `wordsOf`: where a system's tokens come from. */
export function originWords(system: TokenSystem, theme: Theme): (token: TokenLike) => unknown[] {
  return ({ path }) => Object.values(originOf(system, path, theme));
}

export interface SearchIndex<Item> {
  /** The tokens whose text has every word of `query`, in any letter case. */
  find(query: string): readonly Item[];
  /** Reads ahead for a few milliseconds, and says whether there is more to read. */
  prepare(): boolean;
}

const SLICE_MS = 6;

interface SearchOptions<Item> {
  /** What else a token can be found by. Whatever is empty or false is passed over. */
  wordsOf: (token: Item) => unknown[];
  /** The token in the other themes that are shown, whose values count too. */
  variantsOf?: (token: Item) => (TokenLike | undefined)[];
}

/** Searches tokens by their names, traits and values, as those are printed in `format`. */
export function searchIndex<Item extends TokenLike>(
  tokens: readonly Item[],
  format: ColorFormat,
  { wordsOf, variantsOf = () => [] }: SearchOptions<Item>,
): SearchIndex<Item> {
  const texts: string[] = [];
  const readUntil = (deadline: number) => {
    for (let token = tokens[texts.length]; token; token = tokens[texts.length]) {
      if (performance.now() > deadline) return true;
      const values = [token, ...variantsOf(token)].map((one) => one && valueText(one, format));
      const metadata = (textsOf(token).metadata ??= searchable([
        ...ownWords(token),
        ...wordsOf(token),
      ]));
      texts.push([metadata, ...new Set(values)].join('\n'));
    }
    return false;
  };
  return {
    prepare: () => readUntil(performance.now() + SLICE_MS),
    find(query) {
      const words = query.toLowerCase().split(/\s+/).filter(Boolean);
      if (!words.length) return tokens;
      readUntil(Infinity);
      return tokens.filter((_token, index) => words.every((word) => texts[index]?.includes(word)));
    },
  };
}
