import { resolve } from 'node:path';
import type { ProjectState } from '../../project/index.ts';
import { readText, relativePath, UnreadableFile } from '../../sources/index.ts';
import { counted } from '../../text/count.ts';
import { placeOf, unfold } from '../../tokens/checks.ts';
import type { Diagnostic } from '../../tokens/model.ts';
import { EXIT, type Paint, painterFor, print, printable, say } from '../terminal.ts';

/** Characters of a line that are shown; a minified file is one very long line. */
const WIDTH = 100;

/** Gives something the path of its file from the working directory, so that a terminal can link it. */
export function fromHere<Item extends { file?: string }>(cwd: string, item: Item): Item {
  return item.file && !item.file.startsWith('(')
    ? { ...item, file: relativePath(process.cwd(), resolve(cwd, item.file)) }
    : item;
}

export function diagnosticsOf({ system, cwd }: ProjectState, unfolded = false): Diagnostic[] {
  const all = unfolded ? system.diagnostics.flatMap(unfold) : system.diagnostics;
  return all.map((found) => fromHere(cwd, found));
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

function countBy(diagnostics: readonly Diagnostic[], severity: Diagnostic['severity']): number {
  return diagnostics.filter((found) => found.severity === severity).length;
}

/** `2 errors, 1 warning` */
export function tally(diagnostics: readonly Diagnostic[]): string {
  return `${counted(countBy(diagnostics, 'error'), 'error')}, ${counted(countBy(diagnostics, 'warning'), 'warning')}`;
}

/** Prints a check's diagnostics and its verdict, and sets the exit code. `checked` says what was checked. */
export function printVerdict(
  diagnostics: readonly Diagnostic[],
  checked: string,
  { strict, json }: { strict?: boolean; json?: boolean },
): void {
  const [errors, warnings] = [countBy(diagnostics, 'error'), countBy(diagnostics, 'warning')];
  const valid = errors === 0 && !(strict && warnings > 0);
  if (json) print(JSON.stringify({ valid, errors, warnings, diagnostics }, null, 2));
  else if (diagnostics.length)
    print(`${diagnosticsText(diagnostics, painterFor(process.stdout))}\n\n`);
  say(
    painterFor(process.stderr)(
      valid ? 'green' : 'red',
      `Checked ${checked}: ${tally(diagnostics)}.`,
    ),
  );
  if (!valid) process.exitCode = EXIT.failed;
}
