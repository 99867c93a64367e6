import { groupBy } from '../../data/collections.ts';
import type { Diagnostic } from '../model.ts';
import { placeOf } from './diagnostic.ts';

/** A diagnostic that may say which others it is similar to: those with the same `topic` always fold. */
export type Foldable = Diagnostic & { topic?: string };

/** Up to this many similar diagnostics are listed one by one. Each error needs a fix of its own. */
const MOST_LISTED = { warning: 5, error: 100 };
const EXAMPLES = 3;

const members = new WeakMap<Diagnostic, readonly Diagnostic[]>();

/** The diagnostics that one stands for. Only Node knows them. */
export function unfold(diagnostic: Diagnostic): readonly Diagnostic[] {
  return members.get(diagnostic) ?? [diagnostic];
}

/** A message without its names, values and numbers. */
function wordingOf({ message, path }: Diagnostic): string {
  return (path ? message.replaceAll(path, '') : message)
    .replace(/ (Did you mean|Write) .*/s, '')
    .replace(/"(?:[^"\\]|\\.)*"|\{[^{}]*\}|\S*(\d|[.=_/-]\w)\S*/g, '');
}

function foldAll([first, ...others]: [Diagnostic, ...Diagnostic[]]): Diagnostic {
  const all = [first, ...others];
  const nameOf = ({ path, file, line, column }: Diagnostic) => {
    const inFile = line === first.line ? `column ${column}` : `line ${line}`;
    const place = file === first.file && line ? inFile : placeOf({ file, line });
    return path && place ? `${path} (${place})` : (path ?? place);
  };
  // The values of a module have no lines, so many may have one name.
  const names = [...new Set(others.map(nameOf))].filter((name) => name !== placeOf(first));
  const examples = names.slice(0, EXAMPLES);
  const left = others.length - examples.length;
  const also =
    examples.length > 0 ? `: also ${examples.join(', ')}${left ? ` and ${left} more` : ''}` : '';
  const paths = [...new Set(all.flatMap(({ path }) => path ?? []))];
  const folded: Diagnostic = {
    ...first,
    message: `${first.message} There are ${all.length} like this${also}.`,
    count: all.length,
    ...(paths.length > 0 && { paths }),
  };
  members.set(folded, all);
  return folded;
}

/** Folds similar diagnostics into one with a count and examples. What the config's own checks find stays apart. */
export function foldDiagnostics(diagnostics: readonly Foldable[]): Diagnostic[] {
  const keyOf = (one: Foldable) =>
    one.code === 'contrast' || one.code.startsWith('rule-')
      ? one
      : [one.severity, one.code, one.topic ?? wordingOf(one)].join();
  const groups = groupBy(diagnostics, keyOf);
  const shown = new Map<Foldable, Diagnostic>();
  const plain = ({ topic: _topic, ...diagnostic }: Foldable) => diagnostic;
  for (const [first, ...others] of groups.values()) {
    const most = first.topic === undefined ? MOST_LISTED[first.severity] : 1;
    if (others.length >= most) shown.set(first, foldAll([plain(first), ...others.map(plain)]));
    else for (const one of [first, ...others]) shown.set(one, plain(one));
  }
  return diagnostics.flatMap((one) => shown.get(one) ?? []);
}
