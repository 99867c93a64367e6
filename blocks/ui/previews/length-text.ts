import { isJsonObject, type Json } from '../../../src/data/json.ts';

/** A DTCG dimension as CSS. */
export function lengthText(length: Json): string {
  if (typeof length === 'string' || typeof length === 'number') return `${length}`;
  if (!isJsonObject(length)) return '0';
  const { value, unit } = length;
  return typeof value === 'number' && typeof unit === 'string' ? `${value}${unit}` : '0';
}
