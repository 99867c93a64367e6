import { rgb } from 'culori';

const COLOR = /#[\da-f]{3,8}\b|\b(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color)\([^()]*\)/gi;

/** Half a step of an 8-bit channel, which is what hex and legacy `rgb()` may round away. */
const TOLERANCE = 0.51 / 255;

function channels(text: string): number[] {
  return (text.match(COLOR) ?? []).flatMap((notation) => {
    const color = rgb(notation);
    if (!color) throw new Error(`"${notation}" in "${text}" is not a colour.`);
    return [color.r, color.g, color.b, color.alpha ?? 1];
  });
}

/** Whether two CSS values are the same text, apart from the notation of their colours. */
export function sameCss(a: string, b: string): boolean {
  if (a.replace(COLOR, '<color>') !== b.replace(COLOR, '<color>')) return false;
  const others = channels(b);
  return channels(a).every((channel, i) => Math.abs(channel - (others[i] ?? NaN)) <= TOLERANCE);
}
