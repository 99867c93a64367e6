import type { ColorFormat } from '../../../color/format.ts';
import { groupBy } from '../../../data/collections.ts';
import { inSlices } from '../../../data/slices.ts';
import { spaced } from '../../../text/names.ts';
import { nearest } from '../../../text/suggest.ts';
import type { Theme, TokenLike, TokenSystem } from '../../model.ts';
import { mappingsOf } from '../mappings.ts';
import { originOf } from '../token.ts';
import { distanceTo } from './by-value.ts';
import { metadataText, valueText } from './words.ts';

/** For `wordsOf`: where a system's tokens come from, and the names that Tailwind has for them. */
export function originWords(system: TokenSystem, theme: Theme): (token: TokenLike) => unknown[] {
  const mappings = groupBy(mappingsOf(system), ([, target]) => target);
  return ({ path }) => [
    ...Object.values(originOf(system, path, theme)),
    ...(mappings.get(path) ?? []).map(([mapping]) => `--${mapping}`),
  ];
}

export interface Found<Item> {
  /** Those with the name or value that the query states, then those with its words, then those with a colour near it. */
  tokens: readonly Item[];
  /** How many of the last are only near. */
  near: number;
  /** The query that found them, if it had a typo. */
  corrected?: string;
  /** Whether every token has been looked at. */
  isComplete: boolean;
}

/** A search under way. Each call goes on for some milliseconds, or until there are `enough` results, and gives all that is found so far. */
export type Search<Item> = (milliseconds: number, enough?: number) => Found<Item>;

export interface SearchIndex<Item> {
  search(query: string): Search<Item>;
  /** Reads ahead for some milliseconds, and says whether there is more to read. */
  prepare(milliseconds: number): boolean;
}

interface SearchOptions<Item> {
  /** What else a token can be found by. Whatever is empty or false is passed over. */
  wordsOf: (token: Item) => unknown[];
  /** The token in the other themes that are shown, whose values count too. */
  variantsOf?: (token: Item) => (TokenLike | undefined)[];
}

const MOST_NEAR = 24;

const isNamed = ({ path, variable }: TokenLike, query: string) =>
  [path, variable].some((name) => name.length === query.length && name.toLowerCase() === query);

/** What comes before a token's name in a Tailwind class, or in Sass. */
const UTILITY = /^((bg|text|border|ring|outline|fill|stroke|gap|[pm][xytrbl]?|[wh])-|\$)(?=\w)/;

/** The token's name in a query that is a utility, or else the query with each misspelt word replaced by the nearest in the tokens' names. */
function respell(query: string, words: ReadonlySet<string>): string {
  const known = [...words];
  const name = query.replace(UTILITY, '').replace(/^rounded\b/, 'radius');
  if (name !== query) return name;
  return query.replace(/\p{L}{4,}/gu, (word) =>
    known.some((other) => other.includes(word)) ? word : (nearest(word, known) ?? word),
  );
}

/** Searches tokens by their names, traits and values, as those are printed in `format`. */
export function searchIndex<Item extends TokenLike>(
  tokens: readonly Item[],
  format: ColorFormat,
  { wordsOf, variantsOf = () => [] }: SearchOptions<Item>,
): SearchIndex<Item> {
  const shownOf = (token: Item) => [token, ...variantsOf(token)].flatMap((one) => one ?? []);
  const texts: string[] = [];
  const textOf = (token: Item, index: number) =>
    (texts[index] ??= [
      metadataText(token, wordsOf),
      ...new Set(shownOf(token).map((one) => valueText(one, format))),
    ].join('\n'));
  const readTexts = inSlices(tokens, textOf);

  const vocabulary = new Set<string>();
  const readVocabulary = inSlices(tokens, ({ path }) => {
    for (const spelling of [path.toLowerCase(), spaced(path)])
      for (const word of spelling.match(/\p{L}{3,}/gu) ?? []) vocabulary.add(word);
  });

  function scan(query: string) {
    const distance = distanceTo(query);
    // The numbers in `rgb(0 0 0)` would each be found everywhere.
    const words = distance ? [query] : query.split(/\s+/);
    // `6px` is no part of `16px`.
    const has = (text: string, word: string) =>
      distance && /^\d/.test(word)
        ? text
            .split(word)
            .slice(0, -1)
            .some((before) => !/[\d.]$/.test(before))
        : text.includes(word);
    const [same, worded]: [Item[], Item[]] = [[], []];
    const near: { token: Item; far: number }[] = [];
    const go = inSlices(tokens, (token, index) => {
      const far = distance
        ? Math.min(...shownOf(token).map((one) => distance(one) ?? Infinity))
        : Infinity;
      const text = textOf(token, index);
      const isWorded = words.every((word) => has(text, word));
      if (far === 0 || (isWorded && isNamed(token, query))) same.push(token);
      else if (isWorded) worded.push(token);
      else if (far < Infinity) near.push({ token, far });
    });
    return (deadline: number, enough = Infinity): Found<Item> => {
      const isComplete = go(deadline, () => same.length + worded.length >= enough);
      const last = near
        .toSorted((a, b) => a.far - b.far)
        .slice(0, MOST_NEAR)
        .map(({ token }) => token);
      return { tokens: same.concat(worded, last), near: last.length, isComplete };
    };
  }

  return {
    prepare: (milliseconds) => !readTexts(performance.now() + milliseconds),
    search(typed) {
      const query = typed.trim().toLowerCase();
      if (!query) return () => ({ tokens, near: 0, isComplete: true });
      const asTyped = scan(query);
      let second: { corrected: string; go: typeof asTyped } | undefined;
      return (milliseconds, enough) => {
        const deadline = performance.now() + milliseconds;
        const found = asTyped(deadline, enough);
        if (!found.isComplete || found.tokens.length > 0) return found;
        if (!readVocabulary(deadline)) return { ...found, isComplete: false };
        const corrected = second?.corrected ?? respell(query, vocabulary);
        if (corrected === query) return found;
        second ??= { corrected, go: scan(corrected) };
        return { ...second.go(deadline), corrected };
      };
    },
  };
}
