// What design tools mean by values that CSS would read otherwise, or not at all.

import { dig, type Json, type Keys, replaceAt } from '../../../data/json.ts';
import { splitTopLevel } from '../../../text/css-scanner.ts';
import type { Definition } from '../../model.ts';
import type { Substituted } from '../substitute.ts';
import { asNumber, numberText } from '../types/definition.ts';
import { asWeight } from '../types/fonts.ts';
import { asQuantity } from '../types/quantities.ts';

/** A whole value, or one part of a composite. */
export interface Field {
  type: string | undefined;
  keys: Keys;
  role?: Definition['role'];
}

/** No text is set this many times its own size, so a larger bare line height is in pixels. */
const LARGEST_LINE_RATIO = 4;
const SLANT = /\s*\b(italic|oblique)$/i;

export function isNumeric({ type }: Field): boolean {
  return type === 'dimension' || type === 'number' || type === 'duration' || type === 'fontWeight';
}

/** What a bare number, a percentage or a style's name stands for in this field. */
export function byConvention(value: Json, { type, role }: Field, bareUnit: string): Json {
  if (role === 'lineHeight' && typeof value === 'string' && /^auto$/i.test(value)) return 'normal';
  if (type === 'fontWeight' && typeof value === 'string' && SLANT.test(value))
    return asWeight(value.replace(SLANT, '')) ?? 400;
  const quantity = asQuantity(value);
  if (!quantity) return value;
  const { value: number, unit } = quantity;
  if (unit === '%' && role === 'letterSpacing') return `${numberText(number / 100)}em`;
  if (unit === '%' && (role === 'lineHeight' || type === 'number'))
    return Number(numberText(number / 100));
  if (unit) return value;
  if (role === 'lineHeight') return number > LARGEST_LINE_RATIO ? `${number}px` : number;
  if (type === 'dimension') return `${number}${number === 0 ? 'px' : bareUnit}`;
  return type === 'duration' ? `${number}ms` : number;
}

/** Typography whose weight is "Bold Italic" gets that slant as its `fontStyle`. */
export function withSlant(typography: Json): Json {
  const weight = dig(typography, ['fontWeight']);
  const slant = typeof weight === 'string' && SLANT.exec(weight)?.[1];
  return slant && !dig(typography, ['fontStyle'])
    ? replaceAt(typography, ['fontStyle'], slant.toLowerCase())
    : typography;
}

/** The type that a computed value turns out to have, where a tool's type names cover several of ours. */
export function actualType(
  type: string | undefined,
  { raw, links }: Substituted,
  role: Field['role'],
): string | undefined {
  if (role === 'lineHeight') return asNumber(raw) === undefined ? 'dimension' : 'number';
  if (typeof raw === 'string' && type === 'color' && /^[\w-]+-gradient\(/.test(raw))
    return 'gradient';
  if (typeof raw === 'string' && type === 'dimension') {
    const words = splitTopLevel(raw, ' ');
    if (words.length > 1 && words.every((word) => word === 'auto' || asQuantity(word)))
      return 'string';
  }
  return type === 'number' && asQuantity(raw)?.unit && links.size ? undefined : type;
}
