import { SourceMap } from 'node:module';
import { fileURLToPath } from 'node:url';
import { Declaration, type Node, parse } from 'postcss';
import type { SourceFile } from '../../files/source.ts';
import { sectionAt } from '../css/comments.ts';
import { type Origin, origins } from '../css/origins.ts';
import type { Compilation } from './compilation.ts';
import { commentOn, pairOf } from './scan.ts';
import { lineStartsOf, positionIn, type Sheet } from './sheet.ts';

/** Where a node of the output was written. A value that the compiler left as it was keeps its offsets. */
function originIn(sheet: Sheet, line: number, column: number, value?: string): Origin {
  const { file, text, statements, sections } = sheet;
  const offset = (lineStartsOf(sheet)[line] ?? 0) + column;
  const statement = statements.findLast(({ start }) => start <= offset);
  if (!statement) return { file };
  const written = pairOf(statement)?.value;
  return {
    file,
    position: positionIn(
      sheet,
      statement,
      value !== undefined && written?.text === value ? written : undefined,
    ),
    comment: commentOn(text, statement),
    section: sectionAt(sections, offset),
  };
}

/** The CSS of a compilation as a stylesheet that knows where its rules were written.  */
export function emittedSheet(
  language: SourceFile['language'],
  { compiled, sheets, roots, isStale }: Compilation,
): SourceFile {
  const file = roots[0]?.file ?? '';
  const stylesheet = parse(compiled.css, { map: { prev: false } });
  const map = compiled.map === undefined ? undefined : new SourceMap(JSON.parse(compiled.map));
  const byPath = new Map(sheets.map((sheet) => [sheet.path.replaceAll('\\', '/'), sheet]));

  // Only custom properties, and the rules around them, are ever pointed at.
  const nodes = new Set<Node>();
  const add = (node: Node | undefined) => {
    if (!node || node.type === 'root' || nodes.has(node)) return;
    add(node.parent);
    nodes.add(node);
  };
  stylesheet.walk((node) => {
    if (
      (node.type === 'decl' && node.prop.startsWith('--')) ||
      (node.type === 'atrule' && /^(import|property)$/.test(node.name))
    )
      add(node);
  });

  nodes.forEach((node) => {
    const isCustom = node instanceof Declaration;
    const { line = 1, column = 1 } = node.source?.start ?? {};
    const entry = map?.findEntry(line - 1, column - 1);
    if (!entry || !('originalSource' in entry)) return void origins.set(node, { file });
    const source = entry.originalSource;
    const sheet = byPath.get(
      (source.startsWith('file:') ? fileURLToPath(source) : source).replaceAll('\\', '/'),
    );
    if (!sheet) return void origins.set(node, { file });
    const origin = originIn(
      sheet,
      entry.originalLine,
      entry.originalColumn,
      isCustom && !isStale ? node.value : undefined,
    );
    const around = node.parent && origins.get(node.parent);
    // A document is one file's, so what a mixin of another file adds has the place of its rule.
    origins.set(
      node,
      isCustom && around && around.file !== origin.file
        ? { ...origin, file: around.file, position: around.position }
        : origin,
    );
  });
  return { file, value: compiled.css, stylesheet, language, locate: () => undefined };
}
