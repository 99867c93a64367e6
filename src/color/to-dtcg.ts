import { type Color, converter, getMode } from 'culori';
import { round } from './format.ts';

/** Each of DTCG's colour spaces, with culori's mode for it. */
const MODES = new Map<string, Color['mode']>([
  ['srgb', 'rgb'],
  ['srgb-linear', 'lrgb'],
  ['display-p3', 'p3'],
  ['a98-rgb', 'a98'],
  ['prophoto-rgb', 'prophoto'],
  ['xyz-d50', 'xyz50'],
  ['xyz-d65', 'xyz65'],
  ...(['hsl', 'hwb', 'lab', 'lch', 'oklab', 'oklch', 'rec2020'] as const).map(
    (name) => [name, name] as const,
  ),
]);

export const modeOfSpace = (colorSpace: string): Color['mode'] | undefined => MODES.get(colorSpace);

// A type alias, unlike an interface, is assignable to the model's JSON type.
export type DtcgColor = { colorSpace: string; components: (number | 'none')[]; alpha: number };

/** A colour as a DTCG value, in its own space where the format has that. */
export function toDtcgColor(color: Color): DtcgColor {
  const colorSpace = [...MODES].find(([, mode]) => mode === color.mode)?.[0];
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
