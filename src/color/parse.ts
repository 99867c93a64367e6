import { type Color, getMode, parse } from 'culori';

/** Any absolute CSS colour, or nothing. */
export function parseColor(text: string): Color | undefined {
  try {
    return parse(text.trim().toLowerCase());
  } catch {
    // culori throws on some malformed functions, where it returns nothing for most.
    return undefined;
  }
}

/** As `parseColor`, with each `none` component at the 0 that it is painted as. */
export function paintedColor(text: string): Color | undefined {
  const color = parseColor(text);
  if (!color) return undefined;
  const zeros = getMode(color.mode)
    .channels.slice(0, 3)
    .map((channel) => [channel, 0]);
  return Object.assign(Object.fromEntries(zeros), color);
}
