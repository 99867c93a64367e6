import type { Json } from '../../../src/data/json.ts';
import { asQuantity } from '../../../src/tokens/values.ts';

/** A DTCG dimension as CSS. */
export function lengthText(length: Json): string {
  if (typeof length === 'string') return length;
  const { value = 0, unit = '' } = asQuantity(length) ?? {};
  return `${value}${unit}`;
}
