import {
  type Color,
  converter,
  interpolateWithPremultipliedAlpha,
  type Rgb,
  toGamut,
} from 'culori';
import { fitsSrgb } from './format.ts';

export type Space = 'rgb' | 'p3' | 'hsl' | 'lch' | 'oklab';

export const clamp = (value: number): number => Math.min(1, Math.max(0, value));

/** The nearest colour that hex can hold, with its alpha as it was. */
export function toEightBit(color: Color): Rgb {
  const { r, g, b } = converter('rgb')(fitsSrgb(color) ? color : toGamut('rgb', 'oklch')(color));
  const snap = (channel: number) => Math.round(clamp(channel) * 255) / 255;
  return { mode: 'rgb', r: snap(r), g: snap(g), b: snap(b), alpha: color.alpha };
}

/** Goes `amount` (0 to 1) of the way to white (`end` 1) or black (`end` 0), within one space. */
export function shade(color: Color, end: 0 | 1, amount: number, space: Space): Color {
  const towards = (channel: number, target: number) => channel + (target - channel) * amount;
  if (space === 'hsl') {
    const hsl = converter(space)(color);
    return { ...hsl, l: towards(hsl.l, end) };
  }
  if (space === 'oklab') {
    const lab = converter(space)(color);
    return { ...lab, l: towards(lab.l, end), a: towards(lab.a, 0), b: towards(lab.b, 0) };
  }
  if (space === 'lch') {
    const lch = converter(space)(color);
    return { ...lch, l: towards(lch.l, end * 100), c: towards(lch.c, 0) };
  }
  const rgb = converter(space)(color);
  return { ...rgb, r: towards(rgb.r, end), g: towards(rgb.g, end), b: towards(rgb.b, end) };
}

/** Nothing for a grey, though converting leaves it a trace of chroma. */
function hueOf(color: Color, space: 'hsl' | 'lch'): number | undefined {
  return converter('lch')(color).c < 0.05 ? undefined : converter(space)(color).h;
}

/** `amount` of `other` in `color`, as CSS's `color-mix()` has it. */
export function blend(color: Color, other: Color, amount: number, space: Space): Color {
  const mixed = interpolateWithPremultipliedAlpha([color, other], space)(amount);
  if (mixed.mode !== 'hsl' && mixed.mode !== 'lch') return mixed;
  // A grey takes the other colour's hue, and a hue is not premultiplied (CSS Color 4, "Interpolation").
  const [own, theirs] = [hueOf(color, mixed.mode), hueOf(other, mixed.mode)];
  const [from, to] = [own ?? theirs ?? 0, theirs ?? own ?? 0];
  return { ...mixed, h: from + (((to - from + 540) % 360) - 180) * amount };
}

/** Changes HSL lightness, which `change` gets and gives from 0 to 100. */
export function withLightness(color: Color, change: (lightness: number) => number): Color {
  const hsl = converter('hsl')(color);
  return { ...hsl, l: clamp(change(hsl.l * 100) / 100) };
}
