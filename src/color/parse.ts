import { type Color, parse } from 'culori';

/** Any absolute CSS colour, or nothing. */
export function parseColor(text: string): Color | undefined {
  try {
    return parse(text.trim().toLowerCase());
  } catch {
    // culori throws on some malformed functions, where it returns nothing for most.
    return undefined;
  }
}
