import { dig, isJsonObject, type Json } from '../../../data/json.ts';
import { splitTopLevel } from '../../../text/css-scanner.ts';
import { cssString, isSelfContained } from '../../../text/css-text.ts';
import { kebab } from '../../../text/names.ts';
import { invalidValue } from '../token-error.ts';
import {
  asCss,
  asExpression,
  asNumber,
  isWideKeyword,
  numberText,
  type Part,
  type TypeDefinition,
} from './definition.ts';
import { SIZE_KEYWORD } from './quantities.ts';

/** Names that mean something else once they are quoted. */
export const FONT_KEYWORDS =
  /^(serif|sans-serif|monospace|cursive|fantasy|system-ui|ui-(serif|sans-serif|monospace|rounded)|math|emoji|fangsong|-apple-system|BlinkMacSystemFont)$/i;

function familyText(name: string): string {
  if (FONT_KEYWORDS.test(name) || asExpression(name)) return name;
  if (/^("[^"]*"|'[^']*')$/.test(name)) {
    return isSelfContained(name) && name.includes('\\') ? name : cssString(name.slice(1, -1));
  }
  const isIdentifier = /^[a-z][\w-]*$/i.test(name);
  const isReserved = /^(inherit|initial|unset|revert(-layer)?|default)$/i.test(name);
  return isIdentifier && !isReserved ? name : cssString(name);
}

export const fontFamily: TypeDefinition = {
  label: 'Font family',
  syntax: '<family-name>#',
  css(value) {
    if (isWideKeyword(value)) return String(asCss(value));
    const list = Array.isArray(value) ? value.flat() : [value];
    // Real files put a whole stack in one string, even inside a list.
    const names = list.flatMap((item) =>
      typeof item === 'string' ? splitTopLevel(item, ',') : [],
    );
    if (names.length && list.every((item) => typeof item === 'string'))
      return names.map(familyText).join(', ');
    throw invalidValue(value, 'a font family', '"Inter" or ["Inter", "sans-serif"]');
  },
};

/** Format module, "Font weight", and the names that fonts from German foundries have in Figma. */
const WEIGHTS = new Map(
  Object.entries({
    100: 'thin hairline',
    200: 'extralight ultralight extraleicht',
    300: 'light leicht',
    400: 'normal regular book buch',
    500: 'medium kräftig kraeftig',
    600: 'semibold demibold halbfett',
    700: 'bold dreiviertelfett',
    800: 'extrabold ultrabold fett',
    900: 'black heavy super extrafett',
    950: 'extrablack ultrablack ultra',
  }).flatMap(([weight, names]) => names.split(' ').map((name) => [name, Number(weight)] as const)),
);

export function asWeight(value: Json | undefined): number | undefined {
  const name =
    typeof value === 'string'
      ? value
          .normalize()
          .toLowerCase()
          .replace(/[\s_-]/g, '')
      : '';
  const weight = WEIGHTS.get(name) ?? asNumber(value);
  return weight !== undefined && weight >= 1 && weight <= 1000 ? weight : undefined;
}

export const fontWeight: TypeDefinition = {
  label: 'Font weight',
  syntax: '<number>',
  css(value) {
    if (isWideKeyword(value)) return String(asCss(value));
    const weight = asWeight(value);
    const text = weight === undefined ? asExpression(value) : numberText(weight);
    if (text) return text;
    throw invalidValue(
      value,
      'a font weight',
      'a number from 1 to 1000, or a name such as "semi-bold"',
    );
  },
};

const TYPOGRAPHY_PARTS = {
  fontFamily: 'fontFamily',
  fontSize: 'dimension',
  fontWeight: 'fontWeight',
  lineHeight: 'number',
  letterSpacing: 'dimension',
  fontStyle: 'string',
  textTransform: 'string',
  textDecoration: 'string',
};

function typographyParts(value: Json | undefined): Part[] {
  if (!isJsonObject(value)) return [];
  return Object.entries(TYPOGRAPHY_PARTS)
    .filter(([name]) => value[name] !== undefined)
    .map(([name, type]) => ({
      name,
      type: name === 'lineHeight' && asNumber(value[name]) === undefined ? 'dimension' : type,
      keys: [name],
      suffix: `-${kebab(name)}`,
    }));
}

/** Whether the `font` shorthand stays valid with this part of some typography in it. */
export function fitsShorthand(name: string, part: Json | undefined): boolean {
  if (typeof part !== 'string' || !/^(font|line)/.test(name) || asExpression(part)) return true;
  if (name === 'fontStyle') return /^(normal|italic|oblique( -?[\d.]+deg)?)?$/i.test(part.trim());
  const isSize = name === 'fontSize' || (name === 'lineHeight' && part !== 'normal');
  return !isWideKeyword(part) && !(isSize && SIZE_KEYWORD.test(part));
}

export const typography: TypeDefinition = {
  label: 'Typography',
  syntax: "<'font'>",
  keys: Object.keys(TYPOGRAPHY_PARTS),
  parts: typographyParts,
  css(value, write) {
    const all = typographyParts(value).map(({ name, type }) => [name, write(type, name)] as const);
    if (all.length === 0) {
      const text = asCss(value);
      if (text) return text;
      throw invalidValue(value, 'typography', '{ "fontFamily": "Inter", "fontSize": "16px" }');
    }
    const parts = new Map(all.filter(([name]) => fitsShorthand(name, dig(value, [name]))));
    // The shorthand is invalid without a size and a family.
    const size = [parts.get('fontSize') ?? '1em', parts.get('lineHeight')]
      .filter(Boolean)
      .join('/');
    const family = parts.get('fontFamily') ?? 'sans-serif';
    return [parts.get('fontStyle'), parts.get('fontWeight'), size, family]
      .filter(Boolean)
      .join(' ');
  },
};
