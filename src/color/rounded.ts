import { converter } from 'culori';
import { cssColor } from './parse.ts';

/** Whether `text` is `color` as `hsl()` in whole degrees and percents, as some Sass libraries emit it. */
export function isRoundedHsl(text: string, color: string): boolean {
  const [rounded, exact] = [cssColor(text), converter('hsl')(cssColor(color))];
  if (rounded?.mode !== 'hsl' || !exact || (rounded.alpha ?? 1) !== (exact.alpha ?? 1))
    return false;
  const { h = 0, s, l } = rounded;
  return [
    [h, exact.h ?? h],
    [s * 100, exact.s * 100],
    [l * 100, exact.l * 100],
  ].every(
    ([whole = 0, part = 0]) => isNear(whole, Math.round(whole), 0) && isNear(whole, part, 0.5),
  );
}

/** The margin is for floating point. */
const isNear = (a: number, b: number, gap: number) => Math.abs(a - b) <= gap + 1e-6;
