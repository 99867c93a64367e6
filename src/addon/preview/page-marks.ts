import { getAmbient, paintScope, scopeMarks, subscribeToAmbient } from '../../runtime/internal.ts';
import type { TokenSystem } from '../../tokens/model.ts';
import { attributesOfAxis, classesOf, wrapperSelectors } from '../../tokens/themes.ts';
import { rivalAdvice } from '../protocol/advice.ts';
import type { Page } from './page.ts';
import { marksByOrigin } from './story/story-marks.ts';

function matches(element: Element, selector: string): boolean {
  try {
    return element.matches(selector);
  } catch {
    // Not every selector that a stylesheet holds is one that this browser knows.
    return false;
  }
}

/** Where a stylesheet has its tokens on `<body>`, they hide those of `<html>`, so the theme goes there too. */
export function themeBody(page: Page): void {
  let painted: TokenSystem | undefined;
  const paint = () => {
    const { system, theme } = getAmbient();
    const { body } = document;
    const holdsTokens = system && wrapperSelectors(system).some((one) => matches(body, one));
    const next = holdsTokens && !page.isDisabled() ? system : undefined;
    if (painted && painted.axes !== next?.axes) paintScope(body, painted);
    if (next) paintScope(body, next, marksByOrigin(next, theme, true));
    painted = next;
  };
  subscribeToAmbient(paint);
  paint();
}

/** The class or attribute of the page's theme that `<html>` does not have as the toolbar wrote it. */
function changedMark(html: HTMLElement): string | undefined {
  const { system, theme } = getAmbient();
  if (!system) return undefined;
  const { attributes, classes } = scopeMarks(system, theme);
  const attribute = Object.keys(attributes).find(
    (name) => (html.getAttribute(name) ?? undefined) !== attributes[name],
  );
  const word = system.axes
    .filter((axis) => attributesOfAxis(axis, undefined).includes('class'))
    .flatMap((axis) => axis.contexts.flatMap((context) => classesOf(axis, context)))
    .find((name) => html.classList.contains(name) !== classes.includes(name));
  if (word !== undefined) return `the class "${word}"`;
  return attribute && `the attribute ${attribute}`;
}

/** Tells when other code changes the theme on `<html>`, which the toolbar would then misreport. */
export function watchForRivals(page: Page): void {
  const html = document.documentElement;
  new MutationObserver(() => {
    const mark = page.isDisabled() ? undefined : changedMark(html);
    if (mark) page.advise(rivalAdvice(mark));
  }).observe(html, { attributes: true });
}
