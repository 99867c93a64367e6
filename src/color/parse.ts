import { type Color, getMode, parse } from 'culori';
import { piecesOf } from '../text/css-scanner.ts';

/** No real value nests its colours in more calls than this. */
const DEEPEST_COLOR = 8;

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

/** As `paintedColor`, but only what CSS takes: culori also reads `100` and `fade` as hex. */
export function cssColor(text: string): Color | undefined {
  return /^\s*[\da-f]*\s*$/i.test(text) ? undefined : paintedColor(text);
}

/** Replaces each absolute colour in a CSS value, also inside calls such as gradients. */
export function replaceColors(css: string, replace: (color: string) => string, depth = 0): string {
  return piecesOf(css)
    .map(({ text, name, inner }) => {
      if (/^[#a-z]/i.test(text) && cssColor(text)) return replace(text);
      const canHoldColors = inner !== undefined && depth < DEEPEST_COLOR;
      return canHoldColors ? `${name}(${replaceColors(inner, replace, depth + 1)})` : text;
    })
    .join('');
}
