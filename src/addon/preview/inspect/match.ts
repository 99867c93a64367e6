import { groupBy } from '../../../data/collections.ts';
import { piecesOf } from '../../../text/css-scanner.ts';
import { type Declaration, readDeclarations } from './declarations.ts';
import { restore } from './lost-shorthands.ts';
import type { Target } from './selectors.ts';
import type { Root, Rule } from './sheets.ts';

/** A block of declarations that reaches an element, with what the cascade needs to know of it. */
export interface Match {
  declarations: Declaration[];
  /** Such as `::before`, or empty for the element itself. */
  pseudoElement: string;
  /** What it waits for: states, or an at-rule. */
  when: string;
  /** Whether it applies at all times, and so can override another for good. */
  constant: boolean;
  root: Node;
  layer: string;
  specificity: number;
}

const PAINTS = ['fill', 'stroke', 'color', 'stop-color', 'flood-color', 'lighting-color'];
const SVG_ATTRIBUTES = [
  ...PAINTS,
  ...['fill', 'stroke', 'stop', 'flood'].map((name) => `${name}-opacity`),
  ...['family', 'size', 'weight'].map((name) => `font-${name}`),
  'stroke-width',
  'stroke-dasharray',
  'letter-spacing',
  'opacity',
];

/** `matches` never finds a host from inside its own shadow root. */
function isHostOf({ host }: ShadowRoot, query: string): boolean {
  const pieces = piecesOf(query);
  return (
    pieces[0]?.name.startsWith(':host') === true &&
    pieces.every(({ name, inner, text }) => {
      if (name === ':host') return host.matches(inner ?? '*');
      if (name === ':host-context') return host.closest(inner ?? '*') !== null;
      return name === ':is' && host.matches(text);
    })
  );
}

/** The elements that `::part()` or `::slotted()` names, or nothing for other pseudo-elements. */
function across(element: Element, { pseudoElement }: Target): Element[] | undefined {
  const { name, inner = '' } = pseudoElement ?? {};
  if (name === '::part') {
    const parts = [...(element.shadowRoot?.querySelectorAll('[part]') ?? [])];
    return parts.filter(({ part }) => inner.split(' ').every((word) => part.contains(word)));
  }
  if (name !== '::slotted') return undefined;
  const slotted = element instanceof HTMLSlotElement ? element.assignedElements() : [];
  return slotted.filter((child) => child.matches(inner));
}

/** Calls `add` for each rule of one root and each element that it reaches, in the rules' order. */
export function matchRules(
  root: Root,
  elements: Element[],
  rules: Rule[],
  add: (element: Element, match: Match) => void,
): void {
  const byClass = groupBy(
    elements.flatMap((element) => [...element.classList].map((name) => ({ name, element }))),
    ({ name }) => name,
  );

  function select({ query, className }: Target): Element[] {
    if (className !== undefined) {
      const candidates = byClass.get(className) ?? [];
      return candidates.map(({ element }) => element).filter((element) => element.matches(query));
    }
    if (root instanceof ShadowRoot && isHostOf(root, query)) return [root.host];
    return [...root.querySelectorAll(query)];
  }

  function apply({ declarations, layer, condition, outside }: Rule, target: Target): void {
    const { states, passing, pseudoElement, specificity } = target;
    const when = states.join('') || (condition ?? '');
    const constant = !passing && !condition;
    const common = { declarations, when, constant, root, layer, specificity };
    const match = { ...common, pseudoElement: pseudoElement?.text ?? '' };
    for (const element of select(target)) {
      if (outside && element.matches(outside)) continue;
      const others = across(element, target);
      if (!others) add(element, match);
      for (const other of others ?? []) add(other, { ...common, pseudoElement: '' });
    }
  }

  for (const rule of rules) {
    for (const target of rule.declarations.length > 0 ? rule.targets : []) {
      try {
        apply(rule, target);
      } catch (error) {
        // A sheet may hold a selector that a query may not, such as one with a namespace.
        if (!(error instanceof DOMException)) throw error;
      }
    }
  }
}

/** An element's SVG presentation attributes, which any rule beats, and its inline style. */
export function matchAttributes(element: Element): Match[] {
  const common = { pseudoElement: '', when: '', constant: true, layer: '' };
  const matches: Match[] = [];
  if (element instanceof SVGElement) {
    const declarations = [...element.attributes]
      .filter(({ name }) => SVG_ATTRIBUTES.includes(name))
      .map(({ name, value }) => ({ property: name, value, important: false }));
    matches.push({ ...common, root: element.getRootNode(), declarations, specificity: -1 });
  }
  const written = element.getAttribute('style');
  if (written && 'style' in element && element.style instanceof CSSStyleDeclaration) {
    const block = readDeclarations(element.style.cssText);
    const declarations = restore(block, () => readDeclarations(written));
    matches.push({ ...common, root: element.getRootNode(), declarations, specificity: Infinity });
  }
  return matches;
}
