import { piecesOf, splitTopLevel, unescapeIdent } from '../../../text/css-scanner.ts';
import type { TokenSystem } from '../../../tokens/model.ts';
import { attributesOfAxis, classesOf, STORY_ATTRIBUTE } from '../../../tokens/themes.ts';
import { unnest } from '../inspect/selectors.ts';

/** A story or a matrix cell that has another theme than the page. */
export const OWN_THEME = `[${STORY_ATTRIBUTE}="own"]`;

/** The classes and attributes that themes write. */
export class ThemeMarks {
  /** A quick test, which most selectors fail. */
  readonly names: string[];
  private readonly classes = new Set<string>();
  private readonly attributes = new Set<string>();

  constructor({ axes, data }: TokenSystem) {
    for (const axis of axes) {
      for (const name of attributesOfAxis(axis, data.settings.cssVarPrefix)) {
        if (name !== 'class') this.attributes.add(name);
        else
          for (const word of axis.contexts.flatMap((one) => classesOf(axis, one)))
            this.classes.add(word);
      }
    }
    this.names = [...this.attributes, ...[...this.classes].map((name) => CSS.escape(name))];
  }

  /** The simple selectors in `selector` that test for a theme. */
  in(selector: string): string[] {
    return piecesOf(selector).flatMap(({ text, inner }) => {
      if (inner !== undefined) return this.in(inner);
      const isMark = text.startsWith('.')
        ? this.classes.has(unescapeIdent(text.slice(1)))
        : this.attributes.has(/^\[([\w-]+)/.exec(text)?.[1] ?? '');
      return isMark ? text : [];
    });
  }
}

/** Replaces a simple selector, also inside functions such as `:is()`. */
export function replaceMark(selector: string, mark: string, replacement: string): string {
  return piecesOf(selector)
    .map(({ text, name, inner }) => {
      if (inner !== undefined) return `${name}(${replaceMark(inner, mark, replacement)})`;
      return text === mark ? replacement : text;
    })
    .join('');
}

/** A selector up to its pseudo-element, and the rest. */
function splitAtPseudoElement(selector: string): [string, string] {
  const pieces = piecesOf(selector).map(({ text }) => text);
  const found = pieces.findIndex((text) => text.startsWith('::'));
  const cut = found < 0 ? pieces.length : found;
  return [
    pieces
      .slice(0, cut)
      .join('')
      .replace(/^$|\s$/, '$&*'),
    pieces.slice(cut).join(''),
  ];
}

/** Narrowing what `:not()` excludes lets `not-dark:` match in a light story. */
function guardNegations(selector: string, marks: ThemeMarks): string {
  return piecesOf(selector)
    .map(({ text, name, inner }) => {
      if (inner === undefined) return text;
      return `${name}(${name === ':not' ? guardSelector(inner, [], marks) : guardNegations(inner, marks)})`;
    })
    .join('');
}

/**
 * A selector list that matches as before, with the same specificity, except inside a story whose own
 * theme lacks a mark: there, that mark counts only within the story. `parents` are those of a nested rule.
 */
export function guardSelector(list: string, parents: readonly string[], marks: ThemeMarks): string {
  return splitTopLevel(list, ',')
    .map((selector) => {
      const wholes = unnest(selector, parents).map((one) => splitAtPseudoElement(one)[0]);
      const whole = wholes.join(',');
      // With no combinator, it tests nothing but the element itself.
      if (!/[\s>+~]/.test(whole.replaceAll(', ', ','))) return selector;
      const guards = [...new Set(marks.in(whole))].map((mark) => {
        const lacking = `${OWN_THEME}:not(${mark})`;
        const within = replaceMark(whole, mark, `${mark}:where(${lacking} *)`);
        return `:where(:not(${lacking}, ${lacking} *), ${within})`;
      });
      if (guards.length === 0) return selector;
      const [subject, pseudoElement] = splitAtPseudoElement(guardNegations(selector, marks));
      return subject + guards.join('') + pseudoElement;
    })
    .join(', ');
}
