import { cssColor, parseColor } from '../../../color/parse.ts';
import { toDtcgColor } from '../../../color/to-dtcg.ts';
import { isJsonObject, type Json, type JsonObject } from '../../../data/json.ts';
import { didYouMean } from '../../../text/suggest.ts';
import { invalidValue, quoteValue, TokenError } from '../token-error.ts';
import { asCss, asNumber, numberText, type TypeDefinition } from './definition.ts';

/** Color module, "Supported Color Spaces": the CSS function of each, and its components' units. */
const SPACES = new Map<string, { open: string; units?: string[] }>([
  ['hsl', { open: 'hsl(', units: ['', '%', '%'] }],
  ['hwb', { open: 'hwb(', units: ['', '%', '%'] }],
  ...['lab', 'lch', 'oklab', 'oklch'].map((name) => [name, { open: `${name}(` }] as const),
  ...'srgb srgb-linear display-p3 a98-rgb prophoto-rgb rec2020 xyz-d65 xyz-d50'
    .split(' ')
    .map((name) => [name, { open: `color(${name} ` }] as const),
]);

const SYSTEM_COLORS =
  /^(currentcolor|inherit|accentcolor(text)?|(active|gray|link|visited)text|button(border|face|text)|(canvas|field|highlight|mark|selecteditem)(text)?)$/i;
const BROWSER_COMPUTED =
  /^(color-mix|light-dark|contrast-color|var)\(|^(rgba?|hsla?|hwb|(ok)?l(ab|ch)|color)\((\s*from\s|.*\b(var|calc)\()/is;

/** Whether `text` is a CSS colour, be it one that only the browser can work out. */
export function isColorText(text: string): boolean {
  return cssColor(text) !== undefined || SYSTEM_COLORS.test(text) || BROWSER_COMPUTED.test(text);
}

export function checkAlpha(value: Json | undefined): number {
  const alpha = asNumber(value);
  if (alpha === undefined || alpha < 0 || alpha > 1) {
    throw invalidValue(value, 'an alpha', 'a number from 0 to 1');
  }
  return alpha;
}

/** A colour, given as written and as CSS, as a DTCG value with another alpha. */
export function atAlpha(raw: Json, css: string, alpha: Json): JsonObject {
  const parsed = isJsonObject(raw) ? undefined : parseColor(css);
  const base = isJsonObject(raw) ? raw : parsed && toDtcgColor(parsed);
  if (base) return { ...base, alpha: checkAlpha(alpha) };
  const cause = `sets an alpha on ${quoteValue(raw)}, which is no fixed colour.`;
  throw new TokenError(
    'invalid-value',
    `${cause} Remove the alpha, or use color-mix() in the value.`,
  );
}

/** 8-bit sRGB in its familiar form. Three decimals of a 255th are still that 255th. */
function eightBit(components: (number | 'none')[], alpha: number): string | undefined {
  const bytes = components.map((component) => Number(component) * 255);
  if (
    !bytes.every((byte) => Math.abs(byte - Math.round(byte)) < 0.13 && byte >= 0 && byte <= 255)
  ) {
    return undefined;
  }
  const rounded = bytes.map(Math.round);
  if (alpha < 1) return `rgb(${rounded.join(' ')} / ${numberText(alpha)})`;
  return `#${rounded.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`;
}

/** Color module, "Supported Color Spaces": how high each component runs, where not to 1. A hue has no limit. */
const RANGES: Record<string, readonly number[]> = {
  hsl: [Infinity, 100, 100],
  hwb: [Infinity, 100, 100],
  lab: [100, Infinity, Infinity],
  lch: [100, Infinity, Infinity],
  oklab: [1, 0.5, 0.5],
  oklch: [1, 0.5, Infinity],
};

/** A colour may lie outside its gamut, but a component at twice its range is on another scale. */
function checkRanges(space: string, numbers: (number | 'none')[]): void {
  for (let index = 0; index < 3; index++) {
    const component = Number(numbers[index]);
    const most = RANGES[space]?.[index] ?? 1;
    if (!(Math.abs(component) > 2 * most)) continue;
    const range = space === 'oklab' && index > 0 ? `-${most} to ${most}` : `0 to ${most}`;
    const cause = `has ${component} as component ${index + 1} of a colour in ${space}.`;
    const scale = most === 1 ? `, not to ${space.startsWith('ok') ? 100 : 255}` : '';
    throw new TokenError('invalid-value', `${cause} Write numbers from ${range}${scale}.`);
  }
}

function objectText({ colorSpace, components, alpha: givenAlpha = 1 }: JsonObject): string {
  const name = typeof colorSpace === 'string' ? colorSpace.toLowerCase() : '';
  const space = SPACES.get(name);
  if (!space) {
    const choices = ` Use one of: ${[...SPACES.keys()].join(', ')}.`;
    const cause =
      colorSpace === undefined
        ? `is a colour object whose "colorSpace" is missing. Add it, beside "components".`
        : `has the unknown colorSpace ${quoteValue(colorSpace)}.`;
    throw new TokenError('invalid-value', cause + (didYouMean(name, SPACES.keys()) || choices));
  }

  const list = Array.isArray(components) ? components : [];
  const numbers = list
    .map((item) => (item === 'none' ? item : asNumber(item)))
    .filter((item) => item !== undefined);
  if (list.length !== 3 || numbers.length !== 3) {
    throw invalidValue(
      components,
      'a list of components',
      'three numbers; each may also be "none"',
    );
  }
  checkRanges(name, numbers);
  const alpha = checkAlpha(givenAlpha);
  const short = name === 'srgb' ? eightBit(numbers, alpha) : undefined;
  if (short) return short;
  const texts = numbers.map((number, index) =>
    number === 'none' ? number : numberText(number) + (space.units?.[index] ?? ''),
  );
  return `${space.open}${texts.join(' ')}${alpha < 1 ? ` / ${numberText(alpha)}` : ''})`;
}

export const color: TypeDefinition = {
  label: 'Color',
  syntax: '<color>',
  keys: ['colorSpace', 'components', 'alpha', 'hex'],
  css(value) {
    if (isJsonObject(value)) return objectText(value);
    const text = asCss(value);
    if (text && isColorText(text)) return text;
    throw invalidValue(
      value,
      'a colour',
      '"#0066cc" or { "colorSpace": "srgb", "components": [0, 0.4, 0.8] }',
    );
  },
};
