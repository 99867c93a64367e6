import { type Color, converter, getMode } from 'culori';
import { round } from './format.ts';

/** culori's modes that the DTCG format names differently. */
const SPACE_NAMES: Partial<Record<Color['mode'], string>> = {
  rgb: 'srgb',
  lrgb: 'srgb-linear',
  p3: 'display-p3',
  a98: 'a98-rgb',
  prophoto: 'prophoto-rgb',
  xyz50: 'xyz-d50',
  xyz65: 'xyz-d65',
};
const SAME_NAMES = new Set(['hsl', 'hwb', 'lab', 'lch', 'oklab', 'oklch', 'rec2020']);

// A type alias, unlike an interface, is assignable to the model's JSON type.
export type DtcgColor = { colorSpace: string; components: (number | 'none')[]; alpha: number };

/** A colour as a DTCG value, in its own space where the format has that. */
export function toDtcgColor(color: Color): DtcgColor {
  const colorSpace = SAME_NAMES.has(color.mode) ? color.mode : SPACE_NAMES[color.mode];
  if (!colorSpace) return toDtcgColor(converter('rgb')(color));
  const channels = new Map<string, unknown>(Object.entries(color));
  const inPercent = color.mode === 'hsl' || color.mode === 'hwb';
  const components = getMode(color.mode)
    .channels.slice(0, 3)
    .map((name) => {
      const channel = channels.get(name);
      if (typeof channel !== 'number') return 'none';
      return round(inPercent && name !== 'h' ? channel * 100 : channel, 6);
    });
  return { colorSpace, components, alpha: round(color.alpha ?? 1, 6) };
}
