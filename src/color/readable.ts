import { converter, formatRgb } from 'culori';
import { toEightBit } from './adjust.ts';
import { CANVAS, contrastRatio } from './contrast.ts';
import { displayColor } from './format.ts';
import { paintedColor } from './parse.ts';

const STEP = 0.005;

/** The colour of the same hue and the nearest lightness that reaches `min` against all of `others`. */
export function readableShade(color: string, others: string[], min: number): string | undefined {
  const start = paintedColor(color);
  const against = others.flatMap((other) => paintedColor(other) ?? []);
  if (!start) return undefined;
  const { l, ...rest } = converter('oklch')(start);
  for (let distance = STEP; distance <= 1; distance += STEP) {
    const shade = [l - distance, l + distance]
      .filter((lightness) => lightness >= 0 && lightness <= 1)
      .map((lightness) => toEightBit({ ...rest, l: lightness }))
      .find((next) => against.every((other) => contrastRatio(next, other, CANVAS.light) >= min));
    if (shade) return displayColor(formatRgb(shade), 'hex').text;
  }
  return undefined;
}
