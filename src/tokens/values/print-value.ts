import {
  type ColorFormat,
  displayColor,
  displayColorsIn,
  type DisplayedColor,
} from '../../color/format.ts';
import { parseColor } from '../../color/parse.ts';
import { isJsonObject, type Json } from '../model.ts';
import type { ShownToken } from '../../../blocks/data/catalog.ts';

const HOLDS_COLORS = new Set(['shadow', 'border', 'gradient']);

/** JSON on one line, with spaces at which it can wrap. */
function inlineJson(value: Json): string {
  return JSON.stringify(value, null, 1).replace(/(,?)\n */g, (_all, comma) => (comma ? ', ' : ''));
}

/** A token's value as blocks print and copy it. */
export function printValue(token: ShownToken, format: ColorFormat): DisplayedColor | undefined {
  const { value, raw, type, passed } = token;
  if (value === undefined) return undefined;
  if (HOLDS_COLORS.has(type)) return displayColorsIn(value, format);
  if (type !== 'color') return { text: value, outOfGamut: false };
  if (format === 'raw') {
    const authored = typeof raw === 'string' ? raw : value;
    return { text: isJsonObject(raw) ? inlineJson(raw) : authored, outOfGamut: false };
  }
  // An entry's own hex stands in for a value that only the browser can work out.
  return displayColor(passed?.hex && !parseColor(value) ? passed.hex : value, format);
}
