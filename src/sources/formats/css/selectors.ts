import parser, { type Node, type Selector } from 'postcss-selector-parser';
import { replaceAtom } from '../../../text/css-scanner.ts';
import { cssIdent, cssString } from '../../../text/css-text.ts';

/** A class, or an attribute that an element has: with this value, or else with any. */
export interface Mark {
  attribute: string;
  value: string | undefined;
}

/** One way to match a selector, with `:is()` and `:where()` multiplied out. */
export interface Match {
  anchor?: 'root' | 'host' | 'body';
  marks: Mark[];
  /** What `:not()` rules out. */
  without: Mark[];
  /** It spans several elements, as `.dark .ocean` does. */
  nested?: boolean;
  /** All of its marks are on ancestors of `body`, as in `.dark body`. */
  isAboveBody?: boolean;
  /** It also asks for something that no theme can set: an element or a state. */
  needsOther?: boolean;
  specificity: number;
}

const ANY: Match = { marks: [], without: [], specificity: 0 };
const NEEDS_OTHER: Match = { ...ANY, needsOther: true };
const [ID_WEIGHT, CLASS_WEIGHT, TYPE_WEIGHT] = [1_000_000, 1000, 1];
const MOST_MATCHES = 256;
const LONGEST_SELECTOR = 20_000;

export function markText({ attribute, value }: Mark): string {
  if (attribute === 'class') return `.${value}`;
  if (attribute === 'id' && value) return `#${value}`;
  return value === undefined ? `[${attribute}]` : `[${attribute}="${value}"]`;
}

function both(a: Match, b: Match): Match {
  const reachesBody = b.anchor === 'body' && a.nested && a.marks.length > 0;
  return {
    anchor: b.anchor ?? a.anchor,
    marks: [...a.marks, ...b.marks],
    without: [...a.without, ...b.without],
    nested: a.nested || b.nested,
    isAboveBody: b.isAboveBody || (b.marks.length === 0 && (a.isAboveBody || reachesBody)),
    needsOther: a.needsOther || b.needsOther,
    specificity: a.specificity + b.specificity,
  };
}

function pseudoMatches(name: string, inner: Match[]): Match[] {
  // Selectors 4, "Calculating a selector's specificity": that of the most specific argument.
  const specificity = Math.max(0, ...inner.map((match) => match.specificity));
  if (name === ':root') return [{ ...ANY, anchor: 'root', specificity: CLASS_WEIGHT }];
  if (name === ':where') return inner.map((match) => ({ ...match, specificity: 0 }));
  if (name === ':is') return inner.map((match) => ({ ...match, specificity }));
  if (name === ':host' || name === ':host-context') {
    const host: Match = { ...ANY, anchor: 'host', specificity: CLASS_WEIGHT };
    return inner.length ? inner.map((match) => both(match, host)) : [host];
  }
  const isSimple = (match: Match) =>
    match.marks.length === 1 && !match.without.length && !match.needsOther && !match.anchor;
  if (name !== ':not' || !inner.every(isSimple)) return [NEEDS_OTHER];
  return [{ ...ANY, without: inner.flatMap(({ marks }) => marks), specificity }];
}

function nodeMatches(node: Node): Match[] {
  const marked = (attribute: string, value: string | undefined) => [
    { ...ANY, marks: [{ attribute, value }], specificity: CLASS_WEIGHT },
  ];
  if (node.type === 'comment' || node.type === 'universal') return [ANY];
  if (node.type === 'class') return marked('class', node.value);
  if (node.type === 'id')
    return marked('id', node.value).map((match) => ({ ...match, specificity: ID_WEIGHT }));
  if (node.type === 'attribute') {
    const attribute = node.attribute.toLowerCase();
    // Whatever the operator, writing the value itself satisfies it.
    const value = node.operator ? (node.value ?? '') : undefined;
    const isClassPattern = attribute === 'class' && !['=', '~='].includes(node.operator ?? '');
    return isClassPattern ? [NEEDS_OTHER] : marked(attribute, value);
  }
  const name = node.value?.toLowerCase() ?? '';
  if (node.type === 'pseudo') return pseudoMatches(name, node.nodes.flatMap(selectorMatches));
  if (node.type === 'combinator' && /^[\s>]*$/.test(name)) return [{ ...ANY, nested: true }];
  if (node.type !== 'tag' || (name !== 'html' && name !== 'body')) return [NEEDS_OTHER];
  return [{ ...ANY, anchor: name === 'html' ? 'root' : 'body', specificity: TYPE_WEIGHT }];
}

function selectorMatches(selector: Selector): Match[] {
  let matches = [ANY];
  for (const node of selector.nodes) {
    const next = nodeMatches(node);
    if (matches.length * next.length > MOST_MATCHES) return [NEEDS_OTHER];
    matches = matches.flatMap((match) => next.map((other) => both(match, other)));
  }
  return matches;
}

/** The ways to match a selector list, or nothing if it cannot be parsed. */
export function parseSelector(text: string): Match[] | undefined {
  if (text.length > LONGEST_SELECTOR) return undefined;
  try {
    return parser().astSync(text).nodes.flatMap(selectorMatches);
  } catch {
    return undefined;
  }
}

/** The selectors of a rule inside another, as one list that stands by itself (CSS Nesting, 4). */
export function nestSelectors(outer: string, selectors: string[]): string {
  if (outer.length > LONGEST_SELECTOR) return outer;
  const list = selectors.map((text) => (text.includes('&') ? text : `& ${text}`)).join(', ');
  return replaceAtom(list, '&', `:is(${outer})`);
}

/** A mark as a selector that parses back to it. */
export function selectorOf({ attribute, value }: Mark): string {
  if (value === undefined) return `[${cssIdent(attribute)}]`;
  return attribute === 'class' || attribute === 'id'
    ? markText({ attribute, value: cssIdent(value) })
    : `[${cssIdent(attribute)}=${cssString(value)}]`;
}
