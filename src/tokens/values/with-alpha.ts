import { parseColor } from '../../color/parse.ts';
import { toDtcgColor } from '../../color/to-dtcg.ts';
import { isJsonObject, type Json } from '../../data/json.ts';
import { render, type Rendered } from './render.ts';
import { quoteValue, TokenError } from './token-error.ts';
import { checkAlpha } from './types/color.ts';
import { numberText } from './types/definition.ts';

/** A colour with its alpha replaced. */
export function withAlpha(raw: Json, base: Rendered, given: Json): Rendered & { raw: Json } {
  const alpha = checkAlpha(given);
  const parsed = isJsonObject(raw) ? undefined : parseColor(base.value);
  const color = isJsonObject(raw) ? raw : parsed && toDtcgColor(parsed);
  if (!color) {
    const cause = `sets an alpha on ${quoteValue(raw)}, which is no fixed colour.`;
    throw new TokenError(
      'invalid-value',
      `${cause} Remove the alpha, or use color-mix() in the value.`,
    );
  }
  const changed = { ...color, alpha };
  const { value } = render('color', changed);
  // color-mix() multiplies alphas, which is the same as replacing only for an opaque colour.
  const mixable = base.live !== base.value && (color.alpha ?? 1) === 1 && alpha > 0;
  const live = mixable
    ? `color-mix(in srgb, ${base.live} ${numberText(alpha * 100)}%, transparent)`
    : value;
  return { raw: changed, value, live, followsReferences: false };
}
