import { cssText } from '../../../text/css-text.ts';
import { color } from './color.ts';
import { border, gradient, shadow, strokeStyle, transition } from './composites.ts';
import { numberText, type TypeDefinition } from './definition.ts';
import { fontFamily, fontWeight, typography } from './fonts.ts';
import { cubicBezier, dimension, duration, number } from './quantities.ts';

export const TOKEN_TYPES = {
  color,
  dimension,
  fontFamily,
  fontWeight,
  duration,
  cubicBezier,
  number,
  strokeStyle,
  border,
  transition,
  shadow,
  gradient,
  typography,
} satisfies Record<string, TypeDefinition>;

/** The 13 types of the DTCG format. */
export type TokenType = keyof typeof TOKEN_TYPES;

export function isTokenType(type: string): type is TokenType {
  return Object.hasOwn(TOKEN_TYPES, type);
}

const text: TypeDefinition = {
  label: 'Text',
  syntax: '*',
  css(value) {
    if (typeof value === 'number') return numberText(value);
    return cssText(typeof value === 'string' ? value : JSON.stringify(value ?? null));
  },
};

/** Any other type is kept, and its value is text. */
export function typeNamed(type: string): TypeDefinition {
  return isTokenType(type) ? TOKEN_TYPES[type] : text;
}

const BY_LETTERS = new Map(Object.keys(TOKEN_TYPES).map((type) => [type.toLowerCase(), type]));

/** `COLOR` and `font-family` are the types that they look like. */
export function canonicalType(type: string): string {
  return isTokenType(type)
    ? type
    : (BY_LETTERS.get(type.toLowerCase().replace(/[\s_-]/g, '')) ?? type);
}

/** Whether a word such as `red` or `tan` in a value of this type is a colour. */
export function holdsColors(type: string): boolean {
  return type === 'color' || type === 'shadow' || type === 'border' || type === 'gradient';
}

/** The name of a type, for headings. One that DTCG does not define is its own label. */
export function typeLabel(type: string): string {
  return isTokenType(type) ? TOKEN_TYPES[type].label : type;
}
