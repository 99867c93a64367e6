import {
  type Piece,
  piecesOf,
  replaceAtom,
  splitTopLevel,
  unescapeIdent,
} from '../../../text/css-scanner.ts';

/** One selector, in a form that finds its elements whatever the user is doing. */
export interface Target {
  query: string;
  /** A class that the element must have, which spares a search of the whole story. */
  className?: string;
  /** The states that the selector waits for, such as `:hover`. */
  states: string[];
  /** Whether the match depends on a state, or on the lack of one. */
  passing: boolean;
  pseudoElement?: Piece;
  specificity: number;
}

const ANYTHING = ':is(*, :host)';
const FOCUSABLE =
  ':is(:any-link, :enabled, summary, iframe, [controls], [tabindex], [contenteditable], :host)';

/** What an element must be to enter each state. */
const STATES = new Map([
  [':hover', ANYTHING],
  [':active', ANYTHING],
  [':focus', FOCUSABLE],
  [':focus-visible', FOCUSABLE],
  [':focus-within', ANYTHING],
  [':visited', ':any-link'],
  [':target', ':is([id])'],
]);

const OWNERS = new Map([
  ['::placeholder', ':is(input, textarea)'],
  ['::file-selector-button', ':is(input[type="file"])'],
  ['::backdrop', ':is(dialog, [popover])'],
  ['::marker', ':is(li, summary)'],
]);

const LOGICAL = new Set([':is', ':not', ':has']);
const [ID, CLASS, TYPE] = [1e6, 1e3, 1];

/** Selectors Level 4, "Calculating a selector's specificity". */
function specificityOf(selector: string): number {
  const weigh = ({ name, inner = '' }: Piece): number => {
    if (name === ':where') return 0;
    if (LOGICAL.has(name)) return Math.max(0, ...splitTopLevel(inner, ',').map(specificityOf));
    if (name === ':host') return CLASS + specificityOf(inner);
    if (name.startsWith(':nth-')) return CLASS + specificityOf(inner.split(' of ')[1] ?? '');
    if (name.startsWith('#')) return ID;
    if (/^[.[]|^:[^:]/.test(name)) return CLASS;
    return /^(::|\w)/.test(name) ? TYPE : 0;
  };
  return piecesOf(selector).reduce((sum, piece) => sum + weigh(piece), 0);
}

/** Inside `@scope`, `:scope` means what `&` does. */
function scopeAsParent(selector: string): string {
  return piecesOf(selector)
    .map(({ text, name, inner }) => {
      if (inner !== undefined) return `${name}(${scopeAsParent(inner)})`;
      return text === ':scope' ? '&' : text;
    })
    .join('');
}

/** The selectors of a rule, each with `&` replaced by those of the rule around it. */
export function unnest(list: string, parents: readonly string[]): string[] {
  const selectors = splitTopLevel(list, ',');
  if (parents.length === 0) return selectors;
  const anyParent = `:is(${parents.join(', ')})`;
  return selectors.flatMap((written) => {
    const selector = scopeAsParent(written);
    const whole = replaceAtom(selector, '&', anyParent);
    if (whole === selector) return `${anyParent} ${selector}`;
    // Written out where that means the same, because `:is()` cannot hold a pseudo-element.
    const isPlain = parents.length === 1 || parents.some((parent) => parent.includes('::'));
    if (!isPlain || !/^&(?![\w-])/.test(selector)) return whole;
    return parents.map((parent) => parent + replaceAtom(selector.slice(1), '&', anyParent));
  });
}

export function readTarget(selector: string): Target {
  const states = new Set<string>();
  let passing = false;
  const relax = (pieces: Piece[], negated: boolean): string =>
    pieces
      .map(({ text, name, inner }) => {
        if (inner !== undefined) {
          return `${name}(${relax(piecesOf(inner), negated !== (name === ':not'))})`;
        }
        const able = STATES.get(name);
        if (!able) return text;
        passing = true;
        if (negated) return ':not(*)';
        states.add(name);
        return able;
      })
      .join('');

  const all = piecesOf(selector);
  const cut = all.findIndex(({ name }) => name.startsWith('::'));
  const own = cut < 0 ? all : all.slice(0, cut);
  const pseudoElement = all[cut];
  if (pseudoElement) relax(all.slice(cut + 1), false);
  const subject = own.slice(own.findLastIndex(({ text }) => /^[\s>+~]$/.test(text)) + 1);
  const className = subject.find(({ text }) => text.startsWith('.'))?.text.slice(1);
  const owner = OWNERS.get(pseudoElement?.name ?? '') ?? '';
  const query = relax(own, false) + (subject.length === 0 ? '*' : '') + owner;
  return {
    query,
    className: className && unescapeIdent(className),
    states: [...states],
    passing,
    pseudoElement,
    specificity: specificityOf(selector),
  };
}
