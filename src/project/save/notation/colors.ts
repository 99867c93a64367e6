// A colour, spelt as another one in the file is.
import { type Color, converter, inGamut } from 'culori';
import { displayColor, fitsSrgb, isColorFormat, printColor, round } from '../../../color/format.ts';
import { cssColor } from '../../../color/parse.ts';
import { modeOfSpace, toDtcgColor } from '../../../color/to-dtcg.ts';
import { isJsonObject, type Json, type JsonObject } from '../../../data/json.ts';
import { fitsType, render } from '../../../tokens/values.ts';

export const isStructured = (value: Json | undefined): value is JsonObject =>
  isJsonObject(value) && typeof value.colorSpace === 'string';

/** CSS for a colour in any notation, if it is a fixed one. */
export function colorText(value: Json | undefined): string | undefined {
  const text =
    isStructured(value) && fitsType('color', value) ? render('color', value).value : value;
  return typeof text === 'string' && cssColor(text) ? text : undefined;
}

/** Whether no screen of 8 bits tells two colours apart by more than `steps`. */
export function looksSame(a: string, b: string, steps = 0.5): boolean {
  const [one, other] = [a, b].map((text) => converter('rgb')(cssColor(text)));
  if (!one || !other) return false;
  const gaps = [
    one.r - other.r,
    one.g - other.g,
    one.b - other.b,
    (one.alpha ?? 1) - (other.alpha ?? 1),
  ];
  return gaps.every((gap) => Math.abs(gap) * 255 < steps);
}

const inCaseOf = (model: string, hex: string) => {
  if (/[A-F]/.test(model)) return hex.toUpperCase();
  return /[a-f]/.test(model) ? hex.toLowerCase() : hex;
};

const familyOf = (text: string) =>
  text.startsWith('#') ? 'hex' : /^(\w+?)a?\(/.exec(text.toLowerCase())?.[1];

const asPercent = (share: string) => `${round(Number(share) * 100, 2)}%`;

/** A name stays a name, and so does a colour that the model's notation cannot hold. */
export function likeText(model: string, color: string): string {
  const [wanted, own] = [familyOf(model), familyOf(color)];
  if (wanted === 'hex' && own === 'hex') return inCaseOf(model, color);
  if (!own || wanted === own || !isColorFormat(wanted)) return color;
  const shown = displayColor(color, wanted);
  if (shown.outOfGamut) return color;
  const text = /\/\s*[\d.]+%/.test(model)
    ? shown.text.replace(/(?<=\/ )[\d.]+(?=\))/, asPercent)
    : shown.text;
  if (wanted === 'hex') return inCaseOf(model, text);
  if (wanted === 'oklch' && /\(\s*[\d.]+%/.test(model))
    return text.replace(/(?<=\()[\d.]+/, asPercent);
  if (!model.includes(',')) return text;
  return text
    .replace('(', text.includes('/') ? 'a(' : '(')
    .replace(/ (\/ )?/g, /, /.test(model) ? ', ' : ',');
}

function fitsSpace(color: Color, mode: Color['mode']): boolean {
  return fitsSrgb(color) || (!/^(l?rgb|hsl|hwb)$/.test(mode) && inGamut(mode)(color));
}

const decimalsOf = (part: Json) =>
  typeof part === 'number' ? (String(part).split('.')[1]?.length ?? 0) : 0;

/** The components of a colour with as many decimals as the model has, or as it takes. They are in the model's space, if that holds the colour. */
function componentsLike(model: JsonObject, text: string): JsonObject {
  const { colorSpace = null, components } = model;
  const color = cssColor(text);
  const mode = typeof colorSpace === 'string' ? modeOfSpace(colorSpace) : undefined;
  if (!color || !mode) return {};
  if (!fitsSpace(color, mode)) {
    const own = toDtcgColor(color);
    return { colorSpace: own.colorSpace, components: own.components };
  }
  const exact = toDtcgColor(converter(mode)(color));
  const least = Math.max(0, ...(Array.isArray(components) ? components.map(decimalsOf) : []));
  const rounded = (digits: number) =>
    exact.components.map((part) => (part === 'none' ? 0 : round(part, digits)));
  const isEnough = (digits: number) =>
    digits >= least &&
    looksSame(
      colorText({ colorSpace, components: rounded(digits), alpha: exact.alpha }) ?? '',
      text,
      0.2,
    );
  return { components: rounded([0, 1, 2, 3, 4, 5].find(isEnough) ?? 6) };
}

/** `writesOpaque` says whether the file spells out an alpha of 1. */
export function likeStructured(
  model: JsonObject,
  next: Json,
  text: string,
  writesOpaque: boolean,
): JsonObject {
  const isSameSpace = isStructured(next) && next.colorSpace === model.colorSpace;
  const alpha = round(cssColor(text)?.alpha ?? 1, 3);
  const opaque = (css: string | undefined) =>
    displayColor(css ?? '', 'oklch').text.replace(/ \/.*\)/, ')');
  const isSameButAlpha = opaque(colorText(model)) === opaque(text);
  const result: JsonObject = { ...model, alpha };
  if (isSameSpace) result.components = next.components ?? null;
  else if (!isSameButAlpha) Object.assign(result, componentsLike(model, text));
  if (alpha === 1 && model.alpha !== 1 && !(writesOpaque && 'alpha' in model)) delete result.alpha;
  if (typeof model.hex === 'string' && !isSameButAlpha)
    result.hex = inCaseOf(model.hex, printColor(text, 'hex').text.slice(0, 7));
  return result;
}

/** Style Dictionary's `{ r, g, b }` and `{ h, s, l }`, if the model is one and can hold the colour. */
export function likeChannels(model: JsonObject, text: string): JsonObject | undefined {
  const format = 'r' in model ? 'rgb' : 'hsl';
  const keys = format.split('');
  const shown = displayColor(text, format);
  if (shown.outOfGamut || !keys.every((key) => typeof model[key] === 'number')) return undefined;
  const numbers = shown.text.match(/[\d.]+/g)?.map(Number) ?? [];
  const [, , , a = 1] = numbers;
  // It takes a saturation or a lightness of up to 1 as a fraction.
  const usesFractions = Number(model.s) <= 1 && Number(model.l) <= 1;
  const channels = keys.map((key, index) => {
    const number = numbers[index] ?? 0;
    const isFraction = (key === 's' || key === 'l') && (usesFractions || number <= 1);
    return [key, isFraction ? round(number / 100, 3) : number];
  });
  return { ...model, ...Object.fromEntries(channels), ...((a < 1 || 'a' in model) && { a }) };
}
