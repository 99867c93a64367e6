// Which tokens suit a CSS property. DTCG has one type for all sizes, so a token's name has to tell.
import { spaced } from '../../text/names.ts';
import type { Token } from '../model.ts';
import { type ColorRole, colorRoleOf } from './color-role.ts';

/** What a property's value measures, and the words in the name of a token for that. The first row that fits counts. */
const MEASURES = [
  { property: /radius$/, name: /\b(radius|radii|rounded|corners?)\b/ },
  { property: /^letter-spacing$/, name: /\b(letter ?spacings?|tracking)\b/ },
  { property: /^line-height$/, name: /\b(line ?heights?|leading)\b/ },
  { property: /^font-weight$/, name: /\b(font)?weights?\b/ },
  { property: /^z-index$/, name: /\b(z ?index|z ?indices|z|layers?)\b/ },
  { property: /^opacity$/, name: /\bopacity\b/ },
  {
    property: /^(transition|animation)(-duration|-delay)?$/,
    name: /\b(durations?|delay|time|transition)\b/,
  },
  {
    property:
      /^(border(-(top|right|bottom|left|(block|inline)(-start|-end)?))?|outline)(-width)?$|^stroke-width$/,
    name: /\b(border|stroke|outline) ?(widths?|size|thickness)\b/,
  },
  {
    property: /^(margin|padding|scroll-(margin|padding))(-|$)|gap$/,
    name: /\b(spac(es?|ers?|ing)|gaps?|padding|margins?|gutters?|inset)\b/,
    takesScale: true,
  },
  {
    property: /^font-size$/,
    name: /\b(font|text|type|typography)\b.*\bsizes?\b|\bsizes? (font|text)\b|^text (\d?x?[sl]|sm|md|lg|base)$/,
  },
  {
    property: /^(min-|max-)?(width|height|(inline|block)-size)$/,
    name: /\b(width|height|container)\b|^(sizes?|sizing)\b/,
    takesScale: true,
  },
];

/** `size.16`, `base.dimension.200`: a scale that says nothing of its purpose. */
const PLAIN_SCALE =
  /^((base|global|core|ref|primitives?) )?(sizes?|sizing|dimensions?|scale)( (\d\w*|x*[sml]|sm|md|lg))+$/;

/** A token that is named for one of these is not for the others. */
const NARROW = /\b(width|height|padding|margin|gap)/g;

const COLOR_ROLES: [property: RegExp, role: ColorRole][] = [
  [/^(background|fill)/, 'fill'],
  [/^(border|outline|stroke)/, 'border'],
  [/^(color|caret-color|text-decoration)/, 'text'],
];

/** A mask's black is an opacity, and in other properties a word such as `tan` is a name. */
const TAKES_COLOR =
  /color$|^(-\w+-)?(background|border|outline|text-(decoration|emphasis|stroke)|column-rule|fill$|stroke$|(backdrop-)?filter)|shadow$/;

export const takesColor = (property: string): boolean => TAKES_COLOR.test(property);

/** Whether a property takes sizes, times or numbers of a kind that tokens are kept for. */
export const takesMeasure = (property: string): boolean =>
  MEASURES.some((measure) => measure.property.test(property));

/** Whether a number with no unit is a whole value of a property. */
export const takesNumber = (property: string): boolean =>
  /^(line-height|font-weight|z-index|opacity)$/.test(property);

export const wordsOf = (path: string): string =>
  spaced(path.replace('.$root', ''))
    .replace(/[^a-z\d]+/g, ' ')
    .trim();

/** Words that may come before a measure's own, and name no component. */
const GENERAL =
  /^(base|global|core|ref|sys|system|primitives?|semantic|alias|theme|tokens?|default|layout|motion|animation|sizes?|sizing|dimensions?|scale|font|text|type|typography|border|shape|max|min)$/;

/** `popover`, for `popover.arrow.width`. `prefix` is a first word that most tokens have. */
export function componentOf({ path, type }: Token, prefix: string | undefined): string | undefined {
  const words = wordsOf(path);
  const starts = MEASURES.map(({ name }) => words.search(name)).filter((start) => start >= 0);
  const before =
    type === 'color' || !starts.length ? [] : words.slice(0, Math.min(...starts)).split(' ');
  return before.find((word) => word && word !== prefix && !GENERAL.test(word));
}

/** How well a token suits a property: 1 if it is meant for it, 0 if it is for anything, and -1 if it is meant for another. */
export function fitOf(token: Token, property: string): number {
  if (token.type === 'color') {
    const wanted = COLOR_ROLES.find(([pattern]) => pattern.test(property))?.[1];
    const role = colorRoleOf(token);
    if (!wanted || !role) return 0;
    return role === wanted ? 1 : -1;
  }
  const words = wordsOf(token.path);
  const wanted = MEASURES.find((measure) => measure.property.test(property));
  if (!wanted) return 0;
  if (token.type === 'duration') return wanted.name.test('duration') ? 1 : -1;
  if (token.type === 'fontWeight') return wanted.name.test('weight') ? 1 : -1;
  if (wanted.takesScale && PLAIN_SCALE.test(words)) return 0;
  const narrow = wanted.takesScale && words.match(NARROW);
  const spelt = property.replace('inline-size', 'width').replace('block-size', 'height');
  if (narrow && !narrow.some((word) => spelt.includes(word))) return -1;
  return MEASURES.find(({ name }) => name.test(words)) === wanted ? 1 : -1;
}
