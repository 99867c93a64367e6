import { type Color, interpolateWithPremultipliedAlpha, type Mode } from 'culori';
import { piecesOf, splitTopLevel } from '../text/css-scanner.ts';
import { cssColor, paintedColor } from './parse.ts';

const MODES = new Map<string, Mode>([
  ['in srgb', 'rgb'],
  ['in srgb-linear', 'lrgb'],
  ['in display-p3', 'p3'],
  ['in oklab', 'oklab'],
  ['in lab', 'lab'],
]);

/** In a space with a hue, a mix with `transparent` is the only one that needs no rules for hues. */
const POLAR = /^in (oklch|lch|hsl|hwb)$/;

function partOf(text: string, depth: number): { color?: Color; share?: number } {
  const words = splitTopLevel(text, ' ');
  const percent = words.find((word) => /^[\d.]+%$/.test(word));
  const color = words.filter((word) => word !== percent).join(' ');
  return {
    color: cssColor(color) ?? mixedColor(color, depth + 1),
    share: percent ? Number.parseFloat(percent) / 100 : undefined,
  };
}

/** The result of a `color-mix()` of fixed colours (CSS Color 5, "Mixing Colors"), or nothing. */
function mixedColor(text: string, depth = 0): Color | undefined {
  const [call, other] = /^color-mix\(/i.test(text) && depth < 8 ? piecesOf(text) : [];
  const [space = '', ...parts] = other ? [] : splitTopLevel(call?.inner?.toLowerCase() ?? '', ',');
  const [a, b, third] = parts.map((part) => partOf(part, depth));
  if (!a?.color || !b?.color || third) return undefined;
  const isFade = POLAR.test(space) && (a.color.alpha === 0 || b.color.alpha === 0);
  const mode = isFade ? 'oklab' : MODES.get(space);
  const first = a.share ?? 1 - (b.share ?? 0.5);
  const total = first + (b.share ?? 1 - first);
  if (!mode || !(total > 0)) return undefined;
  const mixed = interpolateWithPremultipliedAlpha([a.color, b.color], mode)(1 - first / total);
  return { ...mixed, alpha: (mixed.alpha ?? 1) * Math.min(1, total) };
}

/** As `paintedColor`, or else what a `color-mix()` of fixed colours comes to. */
export function shownColor(text: string): Color | undefined {
  return paintedColor(text) ?? mixedColor(text.trim());
}
