// Small questions about Babel's syntax tree.
import type { Node } from '@babel/types';
import { HOLE, holeOver } from '../code.ts';
import type { Excerpt } from '../scanning.ts';

export const spanOf = ({ start, end }: Node) => ({ start: start ?? 0, end: end ?? 0 });

/** The text of a name or a literal, as a key has it. */
export function nameOf(node: Node): string | undefined {
  if (node.type === 'Identifier' || node.type === 'JSXIdentifier') return node.name;
  return node.type === 'StringLiteral' || node.type === 'NumericLiteral'
    ? String(node.value)
    : undefined;
}

/** An expression without what TypeScript puts around it. */
export function bare(node: Node): Node {
  return /^TS(As|Satisfies|NonNull)Expression$|^TSTypeAssertion$/.test(node.type) &&
    'expression' in node &&
    typeof node.expression === 'object'
    ? bare(node.expression)
    : node;
}

/** The names that a pattern or a declaration binds. */
export function boundBy(node: Node | null | undefined): string[] {
  switch (node?.type) {
    case 'Identifier':
      return [node.name];
    case 'ObjectPattern':
      return node.properties.flatMap(boundBy);
    case 'ArrayPattern':
      return node.elements.flatMap(boundBy);
    case 'ObjectProperty':
      return boundBy(node.value);
    case 'AssignmentPattern':
      return boundBy(node.left);
    case 'RestElement':
      return boundBy(node.argument);
    case 'VariableDeclaration':
      return node.declarations.flatMap(boundBy);
    case 'VariableDeclarator':
    case 'FunctionDeclaration':
    case 'ClassDeclaration':
    case 'TSEnumDeclaration':
      return boundBy(node.id);
    default:
      return [];
  }
}

/** What a string or a template holds, as it is written, with a hole over each expression. */
export function excerptOf(node: Node, source: string): Excerpt {
  const { start, end } = spanOf(node);
  if (node.type === 'NumericLiteral') return { text: source.slice(start, end), start };
  if (node.type !== 'TemplateLiteral')
    return { text: source.slice(start + 1, end - 1), start: start + 1 };
  let [text, at] = ['', start + 1];
  for (const quasi of node.quasis) {
    const span = spanOf(quasi);
    text += holeOver(span.start - at) + source.slice(span.start, span.end);
    at = span.end;
  }
  return { text, start: start + 1 };
}

/** No call lists more names than this, so an expression with more is as good as unknown. */
const MOST_TEXTS = 32;

/** The strings that an expression may come to, with a hole for what is not known. */
export function textsOf(given: Node, constants: ReadonlyMap<string, string>): string[] {
  const node = bare(given);
  const of = (inner: Node) => textsOf(inner, constants);
  const joined = (parts: string[][]) => {
    const count = parts.reduce((product, { length }) => product * length, 1);
    return count > MOST_TEXTS
      ? [HOLE]
      : parts.reduce((texts, ends) => texts.flatMap((text) => ends.map((end) => text + end)));
  };
  switch (node.type) {
    case 'StringLiteral':
    case 'NumericLiteral':
      return [String(node.value)];
    case 'Identifier':
      return [constants.get(node.name) ?? HOLE];
    case 'TemplateLiteral':
      return joined(
        node.quasis.flatMap(({ value }, at) => {
          const next = node.expressions[at];
          return [[value.cooked ?? ''], next ? of(next) : ['']];
        }),
      );
    case 'BinaryExpression':
      return node.operator === '+' ? joined([of(node.left), of(node.right)]) : [HOLE];
    case 'ConditionalExpression':
      return [...of(node.consequent), ...of(node.alternate)];
    // Vue and Angular take a getter.
    case 'ArrowFunctionExpression':
      return of(node.body);
    default:
      return [HOLE];
  }
}

/** `a.b[c]` as its first object, and the key of each step. */
export function chainOf(node: Node): { root: Node; steps: { key: Node; isComputed: boolean }[] } {
  const steps = [];
  let root = bare(node);
  while (
    root.type === 'MemberExpression' ||
    root.type === 'OptionalMemberExpression' ||
    root.type === 'JSXMemberExpression'
  ) {
    steps.unshift({ key: root.property, isComputed: 'computed' in root && root.computed });
    root = bare(root.object);
  }
  return { root, steps };
}
