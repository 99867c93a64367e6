export const TOKEN_CSS_ID = 'tokenscope-css';

let style: HTMLStyleElement | undefined;
let mounted: string | undefined;
let hasDraft = false;

/**
 * Puts the tokens' CSS first in the page, so that the project's own rules can override it. A draft's
 * rules go at the end of its layer, which spares the browser from parsing the rest again.
 */
export function mountTokenCss(css: string, draftRules: readonly string[] = []): void {
  style ??= Object.assign(document.createElement('style'), { id: TOKEN_CSS_ID });
  if (mounted !== css || hasDraft) style.textContent = mounted = css;
  if (!style.isConnected) document.head.prepend(style);
  hasDraft = draftRules.length > 0;
  const layer = hasDraft && style.sheet?.cssRules[0];
  if (layer && layer instanceof CSSGroupingRule)
    for (const rule of draftRules) layer.insertRule(rule, layer.cssRules.length);
}
