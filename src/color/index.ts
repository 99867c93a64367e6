import { type Color, formatCss } from 'culori';
import { blend, clamp, shade } from './adjust.ts';
import { CANVAS, contrastRatio as ratioOn } from './contrast.ts';
import {
  COLOR_FORMATS,
  type ColorFormat,
  displayColor,
  fitsSrgb,
  isColorFormat,
} from './format.ts';
import { cssColor } from './parse.ts';

export type { ColorFormat };

function read(color: string): Color {
  const text = typeof color === 'string' ? color.trim() : '';
  const parsed = cssColor(text);
  if (parsed) return parsed;
  const remedy = /^(var|color-mix|light-dark)\(|^currentcolor$|\(from /i.test(text)
    ? "Only a browser can work it out; pass the token's value instead."
    : 'Write a CSS colour such as "#0066cc", "tomato" or "oklch(0.7 0.12 200)".';
  throw new TypeError(`${JSON.stringify(color)} is not a colour that can be read. ${remedy}`);
}

function fraction(name: string, amount: number): number {
  if (clamp(amount) === amount) return amount;
  throw new RangeError(`The ${name} must be a number from 0 to 1, not ${amount}.`);
}

/** Hex where that can hold the colour, and else OKLCH, so that nothing is clipped. */
function write(color: Color): string {
  const opaque = (color.alpha ?? 1) === 1;
  const narrow = opaque ? 'hex' : 'rgb';
  return displayColor(formatCss(color), fitsSrgb(color) ? narrow : 'oklch').text;
}

/** A colour in another notation. Outside sRGB, `hex` and `hsl` give an unclipped `rgb()`. */
export function formatColor(color: string, format: ColorFormat = 'hex'): string {
  read(color);
  if (isColorFormat(format)) return displayColor(color, format).text;
  throw new TypeError(
    `${JSON.stringify(format)} is no colour format. Use one of: ${COLOR_FORMATS.join(', ')}.`,
  );
}

/** Goes `amount` (0 to 1) of the way to white, in OKLab, so that steps look even and the hue holds. */
export function lighten(color: string, amount: number): string {
  return write(shade(read(color), 1, fraction('amount', amount), 'oklab'));
}

/** Goes `amount` (0 to 1) of the way to black, in OKLab. */
export function darken(color: string, amount: number): string {
  return write(shade(read(color), 0, fraction('amount', amount), 'oklab'));
}

/** The colour with its alpha replaced. */
export function alpha(color: string, value: number): string {
  return write({ ...read(color), alpha: fraction('alpha', value) });
}

/** `amount` of `other` in `color`, as `color-mix(in oklab, …)` gives it. */
export function mix(color: string, other: string, amount = 0.5): string {
  return write(blend(read(color), read(other), fraction('amount', amount), 'oklab'));
}

/** The WCAG 2 ratio, from 1 to 21. Translucent text lies on the background, and that on white. */
export function contrastRatio(foreground: string, background: string): number {
  return ratioOn(read(foreground), read(background), CANVAS.light);
}

/** The candidate with the most contrast on `background`: by default black or white. */
export function readableOn(
  background: string,
  candidates: readonly string[] = ['#000000', '#ffffff'],
): string {
  const ratios = candidates.map((candidate) => contrastRatio(candidate, background));
  const best = candidates[ratios.indexOf(Math.max(...ratios))];
  if (best === undefined) throw new RangeError('readableOn needs at least one candidate colour.');
  return best;
}
