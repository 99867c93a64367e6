// Ranks tokens for a request in plain words, of which a token need not have all.
import { cached } from '../../../data/collections.ts';
import { spaced } from '../../../text/names.ts';
import { nearest } from '../../../text/suggest.ts';
import type { Theme, Token, TokenSystem } from '../../model.ts';
import { colorRoleOf } from '../../values/color-role.ts';
import { withoutMappings } from '../mappings.ts';
import { pathNamed, tokensIn } from '../token.ts';
import { distanceTo } from './by-value.ts';
import { FILLER, isKnownWord, kinOf, relatedTo } from './synonyms.ts';

const singular = (word: string) =>
  isKnownWord(word) ? word : word.replace(/(?<=\w{2}[^su])s$/, '');
const wordsIn = (text: string) => (spaced(text).match(/\p{L}+|\d+/gu) ?? []).map(singular);

/** A word of a name that no request has to say. */
const isQuiet = (word: string) => /^(color|default)$/.test(kinOf(word)[0] ?? '');

const entriesOf = /* @__PURE__ */ cached((tokens: readonly Token[]) =>
  tokens.map((token) => {
    const name = wordsIn(token.path.replace('.$root', ''));
    const isFill = token.type === 'color' && !colorRoleOf(token);
    return {
      token,
      name,
      // A colour with no role in its name, as `primary` beside `primary-foreground`, is a fill.
      traits: new Set([...wordsIn(token.type), ...(isFill ? ['bg'] : [])]),
      about: new Set(wordsIn(`${token.description ?? ''} ${token.category ?? ''}`)),
    };
  }),
);

type Entry = ReturnType<typeof entriesOf>[number];

/** `separator` and `separable`, or `select` and `selected`. */
const stemOf = (word: string) => word.replace(/(?<=\w{5})(ator|able|ed|ing)$/, '');
const has = (name: readonly string[], words: readonly string[]) =>
  words.some((word) => name.some((own) => own === word || stemOf(own) === stemOf(word)));

/** How well a token has a word: in its name, as a synonym there, as its type, by a related word, or in its description. */
function strengthOf({ name, traits, about }: Entry, word: string): number {
  const kin = kinOf(word);
  if (name.includes(word)) return 1;
  if (has(name, kin)) return 0.9;
  if (kin.some((other) => traits.has(other))) return 0.6;
  if (has(name, relatedTo(word))) return 0.5;
  return kin.some((other) => about.has(other)) ? 0.35 : 0;
}

const MEASURE =
  /^(radius|size|width|height|weight|space|shadow|font|duration|index|opacity|style)$/;

/** Whether a request is for a colour, if its words tell. "border radius" is not, though "border" is. */
function asksForColor(words: readonly string[]): boolean | undefined {
  const heads = words.map((word) => kinOf(word)[0] ?? word);
  if (heads.includes('color')) return true;
  if (heads.some((word) => MEASURE.test(word))) return false;
  return heads.some((word) => /^(fg|bg|border|backdrop)$/.test(word)) || undefined;
}

/** A colour, a size or a time among the words. */
const VALUE = /#[\da-f]{3,8}\b|\b[a-z]+\([^()]*\)|(?<![\w.-])\d*\.?\d+(px|rem|m?s)\b/i;

/** What each word of a name costs that the request does not ask for. It puts `fgColor.muted` before a component's own. */
const UNASKED = 0.16;

/**
 * The tokens of a theme that suit a request such as "muted text", the best first, and the words of
 * it that no token has. A value in it limits them to those that have it, or nearly.
 */
export function tokensForPurpose(
  system: TokenSystem,
  theme: Theme,
  request: string,
): { tokens: Token[]; unmatched: string[] } {
  const all = tokensIn(system, theme);
  const listed = new Set(withoutMappings(system, all));
  const [value] = VALUE.exec(request) ?? [];
  const distance = value && distanceTo(value.toLowerCase());
  const entries = entriesOf(all).filter(
    ({ token }) => listed.has(token) && (!distance || distance(token) !== undefined),
  );
  const named = pathNamed(system, request);

  const vocabulary = new Set(entries.flatMap(({ name }) => name));
  const isFound = (word: string) => entries.some((entry) => strengthOf(entry, word) > 0);
  // "text on a button" names a colour, and "a button on hover" does not.
  const plain = (distance ? request.replace(value, ' ') : (named ?? request)).replace(
    /(?<!\b(text|icon|label|colou?r)) on /gi,
    ' ',
  );
  const spelt = [...new Set(wordsIn(plain))]
    .filter((word) => !FILLER.test(word))
    .map((word) =>
      isFound(word) || word.length < 4
        ? word
        : (nearest(word, vocabulary, word.length > 7 ? 2 : 1) ?? word),
    );
  const words = spelt.filter(isFound);
  const wantsColor = asksForColor(spelt);
  const asked = new Set(words.flatMap((word) => [...kinOf(word), ...relatedTo(word)]).map(stemOf));
  const weightOf = (word: string) => (kinOf(word)[0] === 'color' ? 0.4 : 1);

  const scored = entries.flatMap((entry) => {
    const { token, name } = entry;
    const match = words.reduce((sum, word) => sum + weightOf(word) * strengthOf(entry, word), 0);
    if (match === 0 && !distance) return [];
    const unasked = name
      .filter((word) => !asked.has(stemOf(word)))
      .reduce((sum, word) => sum + (isQuiet(word) ? 0.1 : 1), 0);
    const isNamed = token.path === named;
    const isOtherKind = wantsColor === (token.type !== 'color');
    const isBare = token.tier === 'primitive' && !colorRoleOf(token);
    const score =
      match - UNASKED * unasked - (isBare ? 0.2 : 0) - (isOtherKind ? 1 : 0) + (isNamed ? 100 : 0);
    return {
      token,
      isLast: Boolean(token.deprecated) && !isNamed,
      far: (distance && distance(token)) || 0,
      score,
    };
  });
  const tokens = scored
    .sort(
      (a, b) =>
        Number(a.isLast) - Number(b.isLast) ||
        Number(a.far > 0) - Number(b.far > 0) ||
        b.score - a.score ||
        a.far - b.far,
    )
    .map(({ token }) => token);
  return { tokens, unmatched: spelt.filter((word) => !isFound(word)) };
}
