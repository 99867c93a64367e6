// What a module imports and exports, and the parts that it falls into.
import type { ExportNamedDeclaration, ImportDeclaration, Node, Program } from '@babel/types';
import { ALWAYS, type Code } from '../code.ts';
import { bare, boundBy, chainOf, nameOf } from './nodes.ts';

/** Some code, and the names that it declares. */
export interface Piece {
  names: string[];
  node: Node;
}

function importedBy(part: Node): string {
  if (part.type === 'ImportSpecifier') return nameOf(part.imported) ?? '';
  if (part.type === 'ExportSpecifier') return nameOf(part.local) ?? '';
  return part.type.includes('Namespace') ? '*' : 'default';
}

const isType = (node: Node) =>
  ('importKind' in node && node.importKind === 'type') ||
  ('exportKind' in node && node.exportKind === 'type');

function readImport(code: Code, { source: { value: specifier }, specifiers }: ImportDeclaration) {
  if (specifiers.length === 0) code.part(ALWAYS).loads.push({ specifier, isForEffects: true });
  for (const part of specifiers)
    if (!isType(part)) code.imports.set(part.local.name, { specifier, name: importedBy(part) });
}

function readExports(code: Code, { source, specifiers, declaration }: ExportNamedDeclaration) {
  for (const name of boundBy(declaration)) code.exports.set(name, name);
  for (const part of specifiers.filter((one) => !isType(one))) {
    const name = importedBy(part);
    code.exports.set(
      nameOf(part.exported) ?? '',
      source ? { specifier: source.value, name } : name,
    );
  }
}

function piecesOfStatement(node: Node): Piece[] {
  const nodes = node.type === 'VariableDeclaration' ? node.declarations : [node];
  return nodes.map((one) => ({ names: boundBy(one), node: one }));
}

function piecesOfTop(code: Code, statement: Node): Piece[] {
  if (isType(statement)) return [];
  switch (statement.type) {
    case 'ImportDeclaration':
      readImport(code, statement);
      return [];
    case 'ExportAllDeclaration':
      code.stars.push(statement.source.value);
      return [];
    case 'ExportNamedDeclaration':
      readExports(code, statement);
      return statement.declaration ? piecesOfStatement(statement.declaration) : [];
    case 'ExportDefaultDeclaration': {
      const node = bare(statement.declaration);
      const [name = 'default'] = boundBy(node);
      code.exports.set('default', name);
      return node.type === 'Identifier' ? [] : [{ names: [name], node }];
    }
    default:
      return piecesOfStatement(statement);
  }
}

/** Notes a module's imports and exports, and gives the rest of its code. */
export function piecesOfModule(code: Code, program: Program): Piece[] {
  const pieces = program.body.flatMap((statement) => piecesOfTop(code, statement));
  const declared = new Set(pieces.flatMap(({ names }) => names));
  return pieces.map((piece) => {
    const { node } = piece;
    // `Card.Header = …` and `Primary.args = …` belong to what they add to.
    const isAssignment =
      node.type === 'ExpressionStatement' && node.expression.type === 'AssignmentExpression';
    const owner =
      isAssignment && 'left' in node.expression && nameOf(chainOf(node.expression.left).root);
    return owner && declared.has(owner) ? { names: [owner], node } : piece;
  });
}
