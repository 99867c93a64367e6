import { blend, clampRgb, type Color, converter, type Rgb, wcagContrast } from 'culori';

/** What browsers paint a page with under each `color-scheme`. */
export const CANVAS = {
  light: { mode: 'rgb', r: 1, g: 1, b: 1 },
  dark: { mode: 'rgb', r: 18 / 255, g: 18 / 255, b: 18 / 255 },
} satisfies Record<string, Rgb>;

/** WCAG 2, success criteria 1.4.6, 1.4.3 and 1.4.11. */
const CONTRAST_LEVELS = [
  { name: 'AAA', min: 7 },
  { name: 'AA', min: 4.5 },
  { name: 'AA large', min: 3 },
] as const;

export type ContrastLevel = (typeof CONTRAST_LEVELS)[number]['name'] | 'Fail';

const toRgb = converter('rgb');

export function isTranslucent({ alpha = 1 }: Color): boolean {
  return alpha < 1;
}

/** `color` painted on an opaque one. WCAG 2 knows only sRGB, so a wider colour is clipped to it. */
export function over(color: Color, below: Rgb): Rgb {
  return blend([below, clampRgb(toRgb(color))], 'normal', 'rgb');
}

/** The WCAG 2 ratio, 1 to 21. `backdrop` shows through a translucent background. */
export function contrastRatio(foreground: Color, background: Color, backdrop: Rgb): number {
  const below = over(background, backdrop);
  return wcagContrast(over(foreground, below), below);
}

export function contrastLevel(ratio: number): ContrastLevel {
  return CONTRAST_LEVELS.find(({ min }) => ratio >= min)?.name ?? 'Fail';
}

/** Cut off, not rounded: 4.499 fails, and must not read as 4.50. */
export function formatRatio(ratio: number): string {
  return (Math.floor(ratio * 100) / 100).toFixed(2);
}
