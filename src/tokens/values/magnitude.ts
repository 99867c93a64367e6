import { own } from '../../data/json.ts';

const SCALES: Record<string, number> = { rem: 16, em: 16, pt: 4 / 3, s: 1000 };

/** A lone CSS number, with lengths in px (at 16 to the rem) and times in ms. */
export function magnitudeOf(value: string): number | undefined {
  const match = /^([+-]?(?:\d*\.)?\d+)([a-z%]*)$/i.exec(value.trim());
  if (!match) return undefined;
  return Number(match[1]) * (own(SCALES, match[2] ?? '') ?? 1);
}
