import { own } from '../../data/json.ts';
import { asQuantity } from './types/quantities.ts';

const SCALES: Record<string, number> = { rem: 16, em: 16, pt: 4 / 3, s: 1000 };

/** A lone CSS number, with lengths in px (at 16 to the rem) and times in ms. */
export function magnitudeOf(value: string): number | undefined {
  const quantity = asQuantity(value);
  return quantity && quantity.value * (own(SCALES, quantity.unit) ?? 1);
}
