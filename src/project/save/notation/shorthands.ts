// CSS text for a token that its file has in parts.
import type { Json, JsonObject } from '../../../data/json.ts';
import { splitTopLevel } from '../../../text/css-scanner.ts';
import { asQuantity, fitsType, LINE_STYLES } from '../../../tokens/values.ts';

const wordsOf = (text: string) => splitTopLevel(text.replace(/\s+/g, ' '), ' ');
const isColor = (word: string) => word.startsWith('{') || fitsType('color', word);
const sized = (word: string) => (Number(word) === 0 ? '0px' : word);

function shadowLayer(text: string): JsonObject | undefined {
  const words = wordsOf(text);
  const sizes = words.filter((word) => asQuantity(word)).map(sized);
  const [color, ...others] = words.filter((word) => word !== 'inset' && !asQuantity(word));
  const [offsetX, offsetY, blur = '0px', spread = '0px', fifth] = sizes;
  if (!offsetX || !offsetY || fifth || !color || !isColor(color) || others.length) return undefined;
  return { color, offsetX, offsetY, blur, spread, ...(words.includes('inset') && { inset: true }) };
}

function shadow(text: string): Json | undefined {
  const layers = text.trim() === 'none' ? [] : splitTopLevel(text, ',').map(shadowLayer);
  return layers.every((layer) => layer !== undefined) ? layers : undefined;
}

function border(text: string): Json | undefined {
  const words = wordsOf(text);
  const width = words.find((word) => asQuantity(word));
  const style = words.find((word) => LINE_STYLES.includes(word));
  const color = words.find(isColor);
  return width && style && color && words.length === 3
    ? { color, width: sized(width), style }
    : undefined;
}

const SHORTHANDS = new Map([
  ['shadow', shadow],
  ['border', border],
]);

/** The parts that CSS text stands for, if it says all of them plainly. */
export const partsOfText = (type: string, text: string): Json | undefined =>
  SHORTHANDS.get(type)?.(text);
