import { isJsonObject, type Json } from '../../data/json.ts';
import { splitTopLevel } from '../../text/css-scanner.ts';
import { kebab } from '../../text/names.ts';
import { render } from './render.ts';
import { TokenError } from './token-error.ts';
import { isColorText } from './types/color.ts';
import { LINE_STYLES } from './types/composites.ts';
import { asNumber, NUMBER } from './types/definition.ts';
import { FONT_KEYWORDS } from './types/fonts.ts';
import { asQuantity, EASING } from './types/quantities.ts';

const LENGTH_UNIT =
  /^(px|r?em|r?ex|r?ch|r?lh|[sld]?v(w|h|i|b|min|max)|cq(w|h|i|b|min|max)|%|pt|pc|cm|mm|in|dp|sp)$/;
const MATH = /^(calc|min|max|clamp|round)\(/;
const NUMBER_WITH_UNIT = new RegExp(`${NUMBER}([a-z]+|%)`, 'g');

/** Keys that give a composite away. */
const SHAPES: [type: string, keys: string[]][] = [
  ['color', ['colorSpace']],
  ['strokeStyle', ['dashArray']],
  ['typography', ['fontFamily', 'fontSize']],
  ['shadow', ['offsetX', 'offsetY']],
  ['border', ['width', 'style']],
  ['transition', ['timingFunction', 'duration']],
];

/** Words in a path that tell the type where the value alone cannot. */
const HINTS: [type: string, words: RegExp][] = [
  ['fontWeight', /\bweights?\b/],
  [
    'fontFamily',
    /\b(famil(y|ies)|typefaces?|font-stacks?)\b|\bfonts?-(sans|serif|mono|body|heading|display|code|base)$/,
  ],
  ['cubicBezier', /\b(ease|easings?|timing|curves?|bezier)\b/],
  ['strokeStyle', /\b(border|stroke|line|outline)-styles?\b/],
];

function typeOfUnit(unit: string): string | undefined {
  if (/^m?s$/.test(unit)) return 'duration';
  return LENGTH_UNIT.test(unit) ? 'dimension' : undefined;
}

function typeOfWord(text: string): string | undefined {
  if (asNumber(text) !== undefined) return 'number';
  const quantity = asQuantity(text);
  if (quantity) return typeOfUnit(quantity.unit);
  if (MATH.test(text)) {
    const units = [...text.matchAll(NUMBER_WITH_UNIT)].map(([, unit = '']) => typeOfUnit(unit));
    if (units.length) return units.find(Boolean);
    return text.includes('var(') ? undefined : 'number';
  }
  if (/^(repeating-)?(linear|radial|conic)-gradient\(/.test(text)) return 'gradient';
  if (EASING.test(text) && text !== 'linear') return 'cubicBezier';
  return !/^(var\(|inherit$|mark$|field$|canvas$|highlight$)/.test(text) && isColorText(text)
    ? 'color'
    : undefined;
}

function isShadowText(text: string, path: string): boolean {
  const words = splitTopLevel(text, ' ').filter((word) => word !== 'inset');
  const lengths = words.filter((word) => word === '0' || typeOfWord(word) === 'dimension').length;
  const colors = words.filter((word) => typeOfWord(word) === 'color').length;
  return (
    lengths >= 2 && lengths + colors === words.length && (colors === 1 || /shadow/i.test(path))
  );
}

function typeOfText(text: string, path: string): string | undefined {
  const items = splitTopLevel(text, ',');
  const words = splitTopLevel(items[0] ?? '', ' ');
  if (items.length === 1 && words.length === 1) {
    return FONT_KEYWORDS.test(text) && text !== 'math' && text !== 'emoji'
      ? 'fontFamily'
      : typeOfWord(text);
  }
  const types = words.map(typeOfWord);
  if (items.every((item) => isShadowText(item, path))) return 'shadow';
  if (
    words.length <= 3 &&
    types.includes('dimension') &&
    words.some((word) => LINE_STYLES.includes(word))
  ) {
    return 'border';
  }
  if (types.includes('duration')) return /\banimat/i.test(path) ? undefined : 'transition';
  const endsInFamily = FONT_KEYWORDS.test(text.split(/[\s,]/).at(-1) ?? '');
  if (!endsInFamily && !items.some((item) => FONT_KEYWORDS.test(item))) return undefined;
  return words.some((word) => typeOfWord(word.split('/')[0] ?? '') === 'dimension')
    ? 'typography'
    : 'fontFamily';
}

/** What a value looks like, whether or not it is valid as that. */
export function typeOfValue(value: Json | undefined, path: string): string | undefined {
  if (typeof value === 'number') return 'number';
  if (typeof value === 'boolean') return 'boolean';
  if (typeof value === 'string')
    return value.length > 2000 ? undefined : typeOfText(value.trim(), path);
  if (isJsonObject(value)) {
    if (typeof value.unit === 'string') return typeOfUnit(value.unit);
    return SHAPES.find(([, keys]) => keys.some((key) => key in value))?.[0];
  }
  const [first] = value ?? [];
  if (first === undefined) return undefined;
  if (isJsonObject(first) && 'position' in first) return 'gradient';
  if (typeof first === 'number') return 'cubicBezier';
  if (value?.some((item) => typeof item === 'string' && FONT_KEYWORDS.test(item)))
    return 'fontFamily';
  return typeOfValue(first, path) === 'shadow' ? 'shadow' : undefined;
}

export function fitsType(type: string, value: Json): boolean {
  try {
    render(type, value);
    return true;
  } catch (error) {
    if (error instanceof TokenError) return false;
    throw error;
  }
}

/** The type of a value that states none: from the value, then from the path, or else `string`. */
export function inferType(value: Json, path: string): string {
  const found = typeOfValue(value, path);
  // 700 is a number and "black" a colour, unless the path speaks of a weight.
  const isAmbiguous = !found || found === 'number' || value === 'black';
  const words = isAmbiguous ? path.split('.').map(kebab).join('-') : '';
  const hinted = HINTS.find(
    ([type, hint]) => isAmbiguous && hint.test(words) && fitsType(type, value),
  );
  if (hinted) return hinted[0];
  // A colour object with a mistake in it is still a colour, and should be reported as one.
  const certain = isJsonObject(value) && found === 'color';
  return found && (certain || fitsType(found, value)) ? found : 'string';
}
