import type { themeAttributes } from '../tokens/themes/attributes.ts';

export type ScopeMarks = ReturnType<typeof themeAttributes>;

export const NO_MARKS: ScopeMarks = { attributes: {}, classes: [] };

/** Keeps an element's theme attributes and classes. Each write takes back what the last one left. */
export function createAttributeWriter(element: Element): (marks: ScopeMarks) => void {
  let written = NO_MARKS;
  return (marks) => {
    for (const name of Object.keys(written.attributes)) {
      if (!Object.hasOwn(marks.attributes, name)) element.removeAttribute(name);
    }
    for (const name of written.classes) {
      if (!marks.classes.includes(name)) element.classList.remove(name);
    }
    // An equal value is left alone: writing it would wake every MutationObserver.
    for (const [name, value] of Object.entries(marks.attributes)) {
      if (element.getAttribute(name) !== value) element.setAttribute(name, value);
    }
    for (const name of marks.classes) element.classList.toggle(name, true);
    written = marks;
  };
}
