import { isJsonObject } from '../../../src/data/json.ts';
import { magnitudeOf } from '../../../src/tokens/values.ts';
import type { ShownToken } from '../../data/catalog.ts';
import { lengthText } from './length-text.ts';

/** In px: the first length in a `font` shorthand, or a lone length. 0 when there is none. */
export function fontSizeOf({ value = '' }: ShownToken): number {
  return magnitudeOf(/[\d.]+(?:px|r?em|pt)\b/.exec(value)?.[0] ?? '') ?? 0;
}

export function letterSpacingOf({ raw }: ShownToken): string | undefined {
  const spacing = isJsonObject(raw) ? raw.letterSpacing : undefined;
  return spacing === undefined ? undefined : lengthText(spacing);
}
