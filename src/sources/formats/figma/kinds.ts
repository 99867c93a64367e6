import { kebab } from '../../../text/names.ts';
import type { Variable } from './model.ts';

/** What a number or a string stands for. Figma has no types for that, only scopes. */
export type Kind = 'length' | 'lineHeight' | 'opacity' | 'weight' | 'family' | 'plain';

const SCOPES: [scopes: RegExp, kind: Kind][] = [
  [/^LINE_HEIGHT$/, 'lineHeight'],
  [
    /^(GAP|CORNER_RADIUS|WIDTH_HEIGHT|(STROKE|EFFECT)_FLOAT|FONT_SIZE|LETTER_SPACING|PARAGRAPH_\w+)$/,
    'length',
  ],
  [/OPACITY$/, 'opacity'],
  [/^FONT_(WEIGHT|STYLE)$/, 'weight'],
  [/^FONT_FAMILY$/, 'family'],
];

const NUMBER_WORDS: [words: RegExp, kind: Kind][] = [
  [/\b(ratio|count|columns|index|factor|multiplier|duration|delay|angle)\b/, 'plain'],
  [/\b(line-?heights?|leading)\b/, 'lineHeight'],
  [/\b(opacity|opacities|alpha)\b/, 'opacity'],
  [/\b(stroke|border)-weights?\b/, 'length'],
  [/\bweights?\b/, 'weight'],
  [
    /\b(spac(e|es|ing|ings|er)|(gap|padding|margin|gutter|size|width|height|corner|breakpoint)s?|sizing|radius|radii|tracking|blur|spread)\b/,
    'length',
  ],
];
const STRING_WORDS: [words: RegExp, kind: Kind][] = [
  [/\bweights?\b|\bfont-styles?\b/, 'weight'],
  [/\b(famil(y|ies)|typefaces?)\b|\bfonts?$/, 'family'],
];

/** Nothing where the scopes are all, none, or of several kinds. */
export function kindOfScopes({ scopes }: Variable): Kind | undefined {
  const kinds = new Set(
    scopes.flatMap((scope) => SCOPES.find(([pattern]) => pattern.test(scope))?.[1] ?? []),
  );
  if (kinds.has('length')) kinds.delete('lineHeight');
  if (kinds.size === 0 && scopes.includes('TEXT_CONTENT')) return 'plain';
  return kinds.size === 1 ? [...kinds][0] : undefined;
}

/** Most variables keep "all scopes". Then the innermost name that says anything decides. */
export function kindOfName({ definition }: Variable, collection: string): Kind | undefined {
  const hints = definition.type === 'string' ? STRING_WORDS : NUMBER_WORDS;
  const names = [collection, ...definition.path.split('.')].map(kebab);
  const kindOf = (name: string) => hints.find(([words]) => words.test(name))?.[1];
  // "line/height" and "stroke/weight" are two names that say one thing.
  const pair = names.slice(-2).join('-');
  if (/^(line-height|(stroke|border)-weight)$/.test(pair)) return kindOf(pair);
  return names.map(kindOf).findLast(Boolean);
}
