import {
  type ColorFormat,
  printColor,
  printColorsIn,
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
  if (type !== 'color') return printColorsIn(value, format);
  if (format === 'raw') {
    const authored = typeof raw === 'string' ? raw : value;
    return { text: isJsonObject(raw) ? inlineJson(raw) : authored, outOfGamut: false };
  }
  return printColor(hex && !parseColor(value) ? hex : value, format);
}

/** Why a printed colour has a warning mark. */
export const OUT_OF_GAMUT =
  'Outside sRGB, so this is the colour that an sRGB screen shows. The oklch format holds it exactly.';
