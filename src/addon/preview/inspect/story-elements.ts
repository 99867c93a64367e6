import { MATRIX_ATTRIBUTE } from '../../../runtime/internal.ts';
import { WRAPPER_ATTRIBUTE } from '../../../tokens/themes.ts';
import type { Root } from './sheets.ts';

const CANVAS = '#storybook-root';

/** What Storybook, its addons and Vite put in the body. All else there is a portal. */
const TOOLING =
  '.sb-wrapper, [id^="storybook-"], [id^="sb-"], tokenscope-notice, vite-error-overlay';
const UNSEEN = 'script, style, link, template, noscript';

/** The theme scope round a React story, and the frames and labels of a matrix. */
const WRAPPERS = [
  `[${WRAPPER_ATTRIBUTE}]`,
  ...['', '> *', '> * > *', '> * > * > :first-child', '> * > * > :first-child *'].map(
    (part) => `[${MATRIX_ATTRIBUTE}] ${part}`,
  ),
].join(', ');

export interface StoryElements {
  own: Element[];
  /** With the wrappers and ancestors, from which the story may inherit custom properties. */
  byRoot: Map<Root, Element[]>;
}

export function findStoryElements(): StoryElements {
  const own: Element[] = [];
  const byRoot = new Map<Root, Element[]>();
  const canvas = document.querySelector(CANVAS);
  const light: Element[] = [];
  byRoot.set(document, light);
  for (let outer = canvas; outer; outer = outer.parentElement) light.push(outer);

  function visit(element: Element, siblings: Element[]): void {
    if (element.matches(UNSEEN)) return;
    siblings.push(element);
    if (!element.matches(WRAPPERS)) own.push(element);
    for (const child of element.children) visit(child, siblings);
    if (!element.shadowRoot) return;
    const inside: Element[] = [];
    byRoot.set(element.shadowRoot, inside);
    for (const child of element.shadowRoot.children) visit(child, inside);
  }

  const portals = [...document.body.children].filter(
    (child) => !child.matches(TOOLING) && !child.contains(canvas),
  );
  for (const top of [...(canvas?.children ?? []), ...portals]) visit(top, light);
  return { own, byRoot };
}

/** The element from which this one inherits. */
export function parentOf(element: Element): Element | null {
  const { assignedSlot, parentNode, parentElement } = element;
  return assignedSlot ?? (parentNode instanceof ShadowRoot ? parentNode.host : parentElement);
}
