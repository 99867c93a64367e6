import { parseColor } from '../../color/parse.ts';
import { isJsonObject, type Json } from '../../data/json.ts';
import { render, type Rendered } from './render.ts';
import { atAlpha, checkAlpha } from './types/color.ts';
import { numberText } from './types/definition.ts';

/** A colour with its alpha replaced. */
export function withAlpha(raw: Json, base: Rendered, given: Json): Rendered & { raw: Json } {
  const alpha = checkAlpha(given);
  const changed = atAlpha(raw, base.value, alpha);
  const { value } = render('color', changed);
  const before = (isJsonObject(raw) ? raw.alpha : parseColor(base.value)?.alpha) ?? 1;
  // color-mix() multiplies alphas, which is the same as replacing only for an opaque colour.
  const mixable = base.live !== base.value && alpha > 0 && before === 1;
  const live = mixable
    ? `color-mix(in srgb, ${base.live} ${numberText(alpha * 100)}%, transparent)`
    : value;
  return { raw: changed, value, live, followsReferences: false };
}
