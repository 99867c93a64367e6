import type { AtRule, ChildNode, Container, Declaration, Node } from 'postcss';
import valueParser from 'postcss-value-parser';
import { cached } from '../../../data/collections.ts';
import { atomsOf, isContent, isString, isUrl, unescapeIdent } from '../../../text/css-scanner.ts';
import type { Position, Registration } from '../../../tokens/model.ts';
import { withoutOffsets } from '../../files/source.ts';
import { describing, type Section, sectionAt, sectionsOf } from './comments.ts';
import { origins } from './origins.ts';

/** One custom property, as one rule declares it. */
export interface Declared {
  node: Declaration;
  variable: string;
  value: string;
  important: boolean;
  comment?: string;
  section?: Section;
  /** The `syntax` of its `@property` rule, where that is what declares it. */
  syntax?: string;
  /** Of the declaration, with the offsets of its value. */
  position: Position | undefined;
}

export function positionOf(node: Node): Position | undefined {
  const origin = origins.get(node);
  if (origin) return withoutOffsets(origin.position);
  const { source } = node;
  return source?.start && { line: source.start.line, column: source.start.column };
}

/** The position of `node`, with the offsets of a declaration's value, less the comments around it. */
function withValueOffsets(
  node: Node,
  { source, prop, raws, value }: Declaration,
): Position | undefined {
  const position = positionOf(node);
  if (!position || !source?.start) return position;
  const atoms = atomsOf(raws.value?.raw ?? value);
  const lengthUpTo = (index: number) => atoms.slice(0, Math.max(0, index)).join('').length;
  const from = source.start.offset + prop.length + (raws.between?.length ?? 0);
  const [first, last] = [atoms.findIndex(isContent), atoms.findLastIndex(isContent)];
  return {
    ...position,
    offsets: { start: from + lengthUpTo(first), end: from + lengthUpTo(last + 1) },
  };
}

function startsLine(node: ChildNode): boolean {
  return node.raws.before?.includes('\n') ?? false;
}

/** The comment that ends the node's line, or else the one right above or before it. */
function commentOf(siblings: ChildNode[], index: number): string | undefined {
  const [earlier, before, node, after, later] = [-2, -1, 0, 1, 2].map((by) => siblings[index + by]);
  const trails = after?.type === 'comment' && !startsLine(after) && (!later || startsLine(later));
  const leads =
    before?.type === 'comment' &&
    node &&
    !/\n\s*\n/.test(node.raws.before ?? '') &&
    (!earlier || startsLine(before) || !startsLine(node));
  const comment = (trails && after) || (leads && before);
  return comment ? describing(comment.text) : undefined;
}

/** The value on one line and without comments, and with nothing in a string that ends `<style>`. */
function cleanValue(text: string): string {
  let value = '';
  let isSpaced = false;
  for (const atom of atomsOf(text)) {
    if (!isContent(atom)) isSpaced = true;
    else {
      const isQuoted = isString(atom) || isUrl(atom);
      if (isSpaced && value) value += ' ';
      value += isQuoted
        ? atom.replace(/\\\r?\n/g, '').replace(/<(?=\/style|!--)/gi, '\\3c ')
        : atom;
      isSpaced = false;
    }
  }
  return value;
}

function isCustom(node: ChildNode): node is Declaration {
  return node.type === 'decl' && /^--./.test(node.prop);
}

const sectionsIn = cached((input: { css: string }) => sectionsOf(input.css));

/** Where a declaration stands, and what the comments there say. */
function writtenAt(
  node: Declaration,
  siblings: ChildNode[],
  index: number,
): Pick<Declared, 'position' | 'comment' | 'section'> {
  const origin = origins.get(node);
  if (origin)
    return { position: origin.position, comment: origin.comment, section: origin.section };
  const { input, start } = node.source ?? {};
  return {
    position: withValueOffsets(node, node),
    comment: commentOf(siblings, index),
    section: input && start && sectionAt(sectionsIn(input), start.offset),
  };
}

/** The custom properties that stand directly in a rule. A file that has not changed keeps its nodes, and so these. */
export const declarationsIn = cached(({ nodes = [] }: Container): Declared[] =>
  nodes.flatMap((node, index) => {
    if (!isCustom(node)) return [];
    return {
      node,
      variable: unescapeIdent(node.prop),
      value: cleanValue(node.raws.value?.raw ?? node.value),
      important: Boolean(node.important),
      ...writtenAt(node, nodes, index),
    };
  }),
);

/** The ordinary properties that stand directly in a rule. */
export function propertiesIn({ nodes = [] }: Container): Map<string, string> {
  const properties = new Map<string, string>();
  for (const node of nodes) {
    if (node.type === 'decl' && !node.prop.startsWith('--'))
      properties.set(node.prop.toLowerCase(), node.value);
    else if (node.type === 'atrule' && node.name === 'apply')
      properties.set('@apply', `${properties.get('@apply') ?? ''} ${node.params}`.trim());
  }
  return properties;
}

const initialValueIn = (rule: AtRule) =>
  rule.nodes?.findLast(
    (node): node is Declaration =>
      node.type === 'decl' && node.prop.toLowerCase() === 'initial-value',
  );

/** The variable that an `@property` rule registers, and how. */
export function descriptorsOf(rule: AtRule): { variable: string; descriptors: Registration } {
  const properties = propertiesIn(rule);
  const initial = initialValueIn(rule);
  const descriptors = {
    syntax: valueParser(properties.get('syntax') ?? '').nodes[0]?.value.trim() ?? '*',
    inherits: properties.get('inherits')?.trim().toLowerCase() === 'true',
    ...(initial && { initialValue: cleanValue(initial.value) }),
  };
  return { variable: unescapeIdent(rule.params.trim()), descriptors };
}

/** What an `@property` rule declares: its initial value, if it has one. */
export function registration(rule: AtRule, siblings: ChildNode[], index: number): Declared[] {
  const node = initialValueIn(rule);
  const { variable, descriptors } = descriptorsOf(rule);
  // Tailwind registers the inner workings of its utilities.
  if (!node || !/^--(?!tw-)./.test(variable)) return [];
  const position = origins.has(rule) ? positionOf(rule) : withValueOffsets(rule, node);
  const comment = commentOf(siblings, index);
  return [
    {
      node,
      variable,
      value: cleanValue(node.value),
      important: false,
      syntax: descriptors.syntax,
      comment,
      position,
    },
  ];
}
