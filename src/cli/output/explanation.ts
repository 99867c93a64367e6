import type { Json } from '../../data/json.ts';
import { objectText } from '../../text/code-text.ts';
import { counted } from '../../text/count.ts';
import { countsText, diagnosticText, placeOf, valuesText } from '../../tokens/checks.ts';
import type { Decision, Diagnostic, Explanation } from '../../tokens/model.ts';
import { describeContexts } from '../../tokens/themes.ts';
import { type Paint, printable } from '../terminal.ts';

export interface TokenExplanation {
  path: string;
  /** The weakest first. Each of `wins` is a set of themes: axis → the contexts that it allows. */
  definitions: {
    file: string;
    line?: number;
    column?: number;
    value: Json;
    alpha?: Json;
    wins: Record<string, string[]>[];
  }[];
  diagnostics: Diagnostic[];
}

/** A longer name pushes its own row to the right, and not the whole column. */
const WIDEST_COLUMN = 70;

function table(rows: [string, string][], paint: Paint): string[] {
  const width = Math.min(WIDEST_COLUMN, Math.max(...rows.map(([first]) => first.length)));
  return rows.map(
    ([first, second]) => `${printable(first).padEnd(width)}  ${paint('dim', printable(second))}`,
  );
}

const section = (title: string, lines: string[], paint: Paint) =>
  lines.length ? [[paint('bold', title), ...lines.map((line) => `  ${line}`)].join('\n')] : [];

export function explanationText(
  { files, passedOver, decisions, values, config }: Explanation,
  paint: Paint,
): string {
  const about = (kind: Decision['about']) =>
    decisions
      .filter((decision) => decision.about === kind)
      .flatMap(({ choice, evidence }) => [
        printable(choice),
        `  ${paint('dim', printable(evidence))}`,
      ]);
  const axes = about('axis');
  const read = files.map((one): [string, string] => [
    one.file,
    `${one.format}; ${countsText(one)}`,
  ]);
  const options = Object.keys(config).length
    ? printable(objectText(config)).split('\n')
    : ['Nothing was guessed.'];
  return [
    ...section(`${counted(files.length, 'file')} read`, table(read, paint), paint),
    ...section(
      `${counted(passedOver.length, 'file')} passed over`,
      table(
        passedOver.map(({ file, reason }) => [file, reason]),
        paint,
      ),
      paint,
    ),
    ...section('Formats', about('format'), paint),
    ...section('Axes', axes.length ? axes : ['There are none, so there is one theme.'], paint),
    ...section('Other choices', about('source'), paint),
    ...section('Values', [valuesText(values)], paint),
    ...section('The config that pins this reading', options, paint),
  ].join('\n\n');
}

function themesText(wins: TokenExplanation['definitions'][number]['wins']): string {
  if (wins.length === 0) return 'is overridden in every theme';
  return `wins in ${wins.map(describeContexts).join('; ') || 'every theme'}`;
}

export function tokenText(
  { path, definitions, diagnostics }: TokenExplanation,
  paint: Paint,
): string {
  const blocks = definitions.map(({ value, alpha, wins, ...place }) => {
    const written =
      (typeof value === 'string' ? value : JSON.stringify(value)) +
      (alpha === undefined ? '' : ` at alpha ${JSON.stringify(alpha)}`);
    const themes = paint(wins.length ? 'green' : 'dim', printable(themesText(wins)));
    return `  ${printable(placeOf(place))}\n    ${printable(written)}\n    ${themes}`;
  });
  const heading = `${paint('bold', printable(path))} has ${counted(definitions.length, 'definition')}, the weakest first.`;
  const notes = diagnostics.map(
    (found) => `${found.severity}: ${printable(diagnosticText(found))}`,
  );
  return [heading, ...blocks, ...section('Diagnostics', notes, paint)].join('\n\n');
}
