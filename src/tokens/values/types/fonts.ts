import { isJsonObject, type Json } from '../../../data/json.ts';
import { splitTopLevel } from '../../../text/css-scanner.ts';
import { cssString, isSelfContained } from '../../../text/css-text.ts';
import { kebab } from '../../../text/names.ts';
import { invalidValue } from '../token-error.ts';
import {
  asCss,
  asExpression,
  asNumber,
  numberText,
  type Part,
  type TypeDefinition,
} from './definition.ts';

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
    if (value === 'inherit') return value;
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

/** Format module, "Font weight". */
const WEIGHTS = new Map(
  Object.entries({
    100: 'thin hairline',
    200: 'extralight ultralight',
    300: 'light',
    400: 'normal regular book',
    500: 'medium',
    600: 'semibold demibold',
    700: 'bold',
    800: 'extrabold ultrabold',
    900: 'black heavy',
    950: 'extrablack ultrablack',
  }).flatMap(([weight, names]) => names.split(' ').map((name) => [name, Number(weight)] as const)),
);

export function asWeight(value: Json | undefined): number | undefined {
  const name = typeof value === 'string' ? value.toLowerCase().replace(/[\s_-]/g, '') : '';
  const weight = WEIGHTS.get(name) ?? asNumber(value);
  return weight !== undefined && weight >= 1 && weight <= 1000 ? weight : undefined;
}

export const fontWeight: TypeDefinition = {
  label: 'Font weight',
  syntax: '<number>',
  css(value) {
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

export const typography: TypeDefinition = {
  label: 'Typography',
  syntax: "<'font'>",
  parts: typographyParts,
  css(value, write) {
    const parts = new Map(
      typographyParts(value).map(({ name, type }) => [name, write(type, name)]),
    );
    if (parts.size === 0) {
      const text = asCss(value);
      if (text) return text;
      throw invalidValue(value, 'typography', '{ "fontFamily": "Inter", "fontSize": "16px" }');
    }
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
