import { resolve } from 'node:path';
import type { ProjectState } from '../project/index.ts';
import { readText, relativePath, UnreadableFile } from '../sources/index.ts';
import { counted } from '../text/count.ts';
import { placeOf, unfold } from '../tokens/checks.ts';
import type { Diagnostic } from '../tokens/model.ts';
import { type Paint, printable } from './terminal.ts';

/** Characters of a line that are shown; a minified file is one very long line. */
const WIDTH = 100;

/** A project's diagnostics, with paths from the working directory so that a terminal can link them. */
export function diagnosticsOf({ system, cwd }: ProjectState, unfolded = false): Diagnostic[] {
  return (unfolded ? system.diagnostics.flatMap(unfold) : system.diagnostics).map((found) =>
    found.file && !found.file.startsWith('(')
      ? { ...found, file: relativePath(process.cwd(), resolve(cwd, found.file)) }
      : found,
  );
}

function linesOf(file: string): string[] {
  try {
    return readText(file).text.split('\n');
  } catch (error) {
    if (error instanceof UnreadableFile) return [];
    throw error;
  }
}

function excerpt(
  lines: string[],
  line: number,
  column: number,
  mark: string,
  paint: Paint,
): string[] {
  if (lines[line - 1] === undefined) return [];
  const start = column > WIDTH ? column - WIDTH / 2 : 0;
  const gutter = (label: number | '') =>
    paint('dim', `${String(label).padStart(String(line).length + 2)} |`);
  const row = (number: number) =>
    `${gutter(number)} ${printable((lines[number - 1] ?? '').slice(start, start + WIDTH)).replaceAll('\t', ' ')}`;
  return [
    ...(line > 1 ? [row(line - 1)] : []),
    row(line),
    `${gutter('')} ${' '.repeat(column - 1 - start)}${mark}`,
  ];
}

/** Each diagnostic with its place and the source around it. */
export function diagnosticsText(diagnostics: readonly Diagnostic[], paint: Paint): string {
  const files = new Map<string, string[]>();
  const blocks = diagnostics.map((diagnostic) => {
    const { severity, code, message, file, line, column = 1 } = diagnostic;
    const color = severity === 'error' ? 'red' : 'yellow';
    const head = [
      paint('bold', printable(placeOf(diagnostic))),
      paint(color, severity),
      printable(message),
      paint('dim', `[${code}]`),
    ];
    if (file && line && !files.has(file)) files.set(file, linesOf(file));
    const source =
      file && line ? excerpt(files.get(file) ?? [], line, column, paint(color, '^'), paint) : [];
    return [head.join(' ').trimStart(), ...source].join('\n');
  });
  return blocks.join('\n\n');
}

export function countBy(
  diagnostics: readonly Diagnostic[],
  severity: Diagnostic['severity'],
): number {
  return diagnostics.filter((found) => found.severity === severity).length;
}

/** `2 errors, 1 warning` */
export function tally(diagnostics: readonly Diagnostic[]): string {
  return `${counted(countBy(diagnostics, 'error'), 'error')}, ${counted(countBy(diagnostics, 'warning'), 'warning')}`;
}
