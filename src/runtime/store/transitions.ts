/** Runs `change` with CSS transitions off. A constructed sheet needs no nonce under a CSP. */
export function withoutTransitions(page: Document, change: () => void): void {
  // jsdom has no constructed sheets, and no transitions either.
  const sheets: CSSStyleSheet[] | undefined = page.adoptedStyleSheets;
  if (!sheets || !page.defaultView) return change();
  const sheet = new page.defaultView.CSSStyleSheet();
  sheet.replaceSync('*,:before,:after{transition:none!important}');
  sheets.push(sheet);
  // Asking for animations brings styles up to date, here with transitions still off.
  change();
  page.getAnimations();
  sheets.pop();
}
