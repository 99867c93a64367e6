import { parse } from '@babel/parser';
import type { ArrayExpression, Node, ObjectExpression, Program } from '@babel/types';

/** Why a file is left for the user to edit. The message follows "because". */
export class UnsafeEdit extends Error {}

/** Storybook's functions that hand back the object they are given. */
const WRAPPERS = /^(defineMain|(__)?definePreview|defineConfig)$/;

function nameOf(node: Node): string | undefined {
  if (node.type === 'Identifier') return node.name;
  return node.type === 'StringLiteral' ? node.value : undefined;
}

/** A parsed config file of Storybook's. It is only read, never run. */
export class Script {
  readonly program: Program;

  constructor(
    readonly text: string,
    readonly file: string,
  ) {
    try {
      this.program = parse(text, {
        sourceType: 'unambiguous',
        createParenthesizedExpressions: true,
        plugins: /\.[cm]?ts$/.test(file) ? ['typescript'] : ['typescript', 'jsx'],
      }).program;
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      throw new UnsafeEdit(`it has a syntax error: ${error.message}`);
    }
  }

  textOf(node: Node): string {
    return this.text.slice(node.start ?? 0, node.end ?? 0);
  }

  private constant(name: string): Node | undefined {
    for (const statement of this.program.body) {
      const node = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
      if (node?.type !== 'VariableDeclaration' || node.kind !== 'const') continue;
      const found = node.declarations.find(({ id }) => nameOf(id) === name);
      if (found) return found.init ?? undefined;
    }
    return undefined;
  }

  /** What an expression stands for, past constants, type assertions and `defineMain()`. */
  follow(start: Node): Node {
    const seen = new Set<Node>();
    let node = start;
    while (!seen.has(node)) {
      seen.add(node);
      if (node.type === 'Identifier') node = this.constant(node.name) ?? node;
      else if (node.type === 'CallExpression' && WRAPPERS.test(this.textOf(node.callee)))
        node = node.arguments[0] ?? node;
      else if (
        node.type === 'TSAsExpression' ||
        node.type === 'TSSatisfiesExpression' ||
        node.type === 'TSTypeAssertion' ||
        node.type === 'ParenthesizedExpression'
      )
        node = node.expression;
    }
    return node;
  }

  private exportedBy(statement: Node): Node[] {
    if (statement.type === 'ExportDefaultDeclaration') return [statement.declaration];
    if (statement.type === 'ExportNamedDeclaration' && !statement.source)
      return statement.specifiers.flatMap((part) =>
        part.type === 'ExportSpecifier' && nameOf(part.exported) === 'default' ? part.local : [],
      );
    if (statement.type !== 'ExpressionStatement') return [];
    const { expression } = statement;
    return expression.type === 'AssignmentExpression' &&
      this.textOf(expression.left) === 'module.exports'
      ? [expression.right]
      : [];
  }

  /** The object that the file exports by default. */
  get config(): ObjectExpression {
    const exported = this.program.body.flatMap((statement) => this.exportedBy(statement)).at(-1);
    const node = exported && this.follow(exported);
    if (node?.type === 'ObjectExpression') return node;
    throw new UnsafeEdit('its default export is not an object written out in the file');
  }

  /** The value that an object literal writes for a key. */
  property(object: ObjectExpression, key: string): Node | undefined {
    const found = object.properties.findLast(
      (part) => part.type !== 'SpreadElement' && !part.computed && nameOf(part.key) === key,
    );
    return found?.type === 'ObjectProperty' ? this.follow(found.value) : found;
  }

  /** The config's list under a key, or none if it surely has no such key. */
  list(key: string): ArrayExpression | undefined {
    const { config } = this;
    const last = config.properties.findLast(
      (part) => part.type === 'SpreadElement' || part.computed || nameOf(part.key) === key,
    );
    if (last && (last.type === 'SpreadElement' || last.computed))
      throw new UnsafeEdit(`"${key}" may come from ${this.textOf(last).split('\n')[0]}`);
    if (new RegExp(`\\.${key}\\s*(=[^=]|\\.(push|unshift|splice)\\b)`).test(this.text))
      throw new UnsafeEdit(`"${key}" is changed outside the config object`);
    const value = this.property(config, key);
    if (value === undefined || value.type === 'ArrayExpression') return value;
    throw new UnsafeEdit(`"${key}" is not a list written out in the file`);
  }

  /** The text of a string literal, or of a template with nothing to fill in. */
  stringOf(start: Node | null | undefined): string | undefined {
    const node = start && this.follow(start);
    if (node?.type === 'TemplateLiteral' && node.expressions.length === 0)
      return node.quasis[0]?.value.cooked ?? undefined;
    return node?.type === 'StringLiteral' ? node.value : undefined;
  }
}
