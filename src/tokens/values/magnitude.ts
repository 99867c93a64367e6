import { own } from '../../data/json.ts';
import { calculate } from './dialects/expression.ts';
import { asQuantity } from './types/quantities.ts';

const SCALES: Record<string, number> = { rem: 16, em: 16, pt: 4 / 3, s: 1000 };

/** Every length and time in px or ms, so that `max(1rem, 12px)` has one unit. */
const inBaseUnits = (text: string) =>
  text.replace(
    /(?<![\w.])(\d*\.?\d+)(r?em|pt|s)\b/g,
    (_match, number: string, unit: string) =>
      `${Number(number) * (own(SCALES, unit) ?? 1)}${unit === 's' ? 'ms' : 'px'}`,
  );

/** The size of a `calc()`, `min()` or `max()`, unless it depends on the viewport or a container. */
function calculated(value: string): number | undefined {
  const [amount, other] = /^(calc|min|max)\(/i.test(value)
    ? (calculate(inBaseUnits(value)) ?? [])
    : [];
  const [[unit, size] = [], more] = amount?.terms ?? [];
  return !other && !more && ['', 'px', 'ms'].includes(unit ?? '') ? size : undefined;
}

/** A CSS number or calculation, with lengths in px (at 16 to the rem) and times in ms. */
export function magnitudeOf(value: string): number | undefined {
  const quantity = asQuantity(value);
  return quantity ? quantity.value * (own(SCALES, quantity.unit) ?? 1) : calculated(value);
}
