export const TOKEN_CSS_ID = 'tokenscope-css';

let style: HTMLStyleElement | undefined;

/** Puts the tokens' CSS first in the page, so that the project's own rules can override it. */
export function mountTokenCss(css: string): void {
  style ??= Object.assign(document.createElement('style'), { id: TOKEN_CSS_ID });
  if (style.textContent !== css) style.textContent = css;
  if (!style.isConnected) document.head.prepend(style);
}
