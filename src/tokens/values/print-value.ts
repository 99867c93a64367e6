import {
  type ColorFormat,
  displayColor,
  displayColorsIn,
  type DisplayedColor,
} from '../../color/format.ts';
import { parseColor } from '../../color/parse.ts';
import { isJsonObject, type Json } from '../../data/json.ts';
import type { TokenLike } from '../model.ts';
import { holdsColors } from './types/index.ts';

/** JSON on one line, with spaces at which it can wrap. */
function inlineJson(value: Json): string {
  return JSON.stringify(value, null, 1).replace(/(,?)\n */g, (_all, comma) => (comma ? ', ' : ''));
}

/** A token's value as the blocks and the panel show and copy it. */
export function printValue(token: TokenLike, format: ColorFormat): DisplayedColor | undefined {
  const { value, raw, type, hex } = token;
  if (value === undefined) return undefined;
  if (!holdsColors(type)) return { text: value, outOfGamut: false };
  if (type !== 'color') return displayColorsIn(value, format);
  if (format === 'raw') {
    const authored = typeof raw === 'string' ? raw : value;
    return { text: isJsonObject(raw) ? inlineJson(raw) : authored, outOfGamut: false };
  }
  return displayColor(hex && !parseColor(value) ? hex : value, format);
}
