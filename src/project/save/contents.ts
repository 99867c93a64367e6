// The new bytes of the files, and the lines that show the change.
import { groupBy } from '../../data/collections.ts';
import type { Hunk } from '../../editor/internal.ts';
import { decode, type Splice, spliced } from '../../sources/index.ts';
import { Refusal } from './refusal.ts';
import type { Step } from './writer.ts';

export interface FileChange {
  file: string;
  path: string;
  before: Buffer;
  after: Buffer;
}

/** Two edits may ask for the same of one place, but not for different things. */
function distinct(splices: Splice[], file: string): Splice[] {
  const all = [
    ...new Map(
      splices.map(({ start, end, text }) => [`${start} ${end} ${text}`, { start, end, text }]),
    ).values(),
  ];
  const sorted = all.sort((a, b) => a.start - b.start);
  if (sorted.some(({ start }, index) => start < (sorted[index - 1]?.end ?? 0)))
    throw new Refusal(`Another edit changes the same value in ${file}. Save one of them first.`);
  return sorted;
}

export function contentsOf(steps: readonly Step[]): FileChange[] {
  return [...groupBy(steps, ({ file }) => file).entries()].flatMap(
    ([{ file, path, bytes }, own]) => {
      let after = spliced(
        bytes,
        distinct(
          own.flatMap(({ splices }) => (Array.isArray(splices) ? splices : [])),
          file,
        ),
      );
      for (const { splices } of own)
        if (!Array.isArray(splices)) after = spliced(after, splices(decode(after).text));
      return after.equals(bytes) ? [] : { file, path, before: bytes, after };
    },
  );
}

/** How much of a line is shown on each side of a change. A minified file is one line. */
const MARGIN = 100;

/** The lines that one step changes, were it the only one. */
export function hunkOf({ file: { file, text }, splices: given }: Step, path: string): Hunk[] {
  const splices = (Array.isArray(given) ? given : given(text)).toSorted(
    (a, b) => a.start - b.start,
  );
  const [first, last] = [splices[0], splices.at(-1)];
  if (!first || !last) return [];
  const lineEnd = text.indexOf('\n', last.end);
  const start = Math.max(text.lastIndexOf('\n', first.start - 1) + 1, first.start - MARGIN);
  const end = Math.min(lineEnd < 0 ? text.length : lineEnd, last.end + MARGIN);
  const old = text.slice(start, end);
  const next = splices.reduceRight(
    (all, one) => all.slice(0, one.start - start) + one.text + all.slice(one.end - start),
    old,
  );
  const [before, after] = [old.split('\n'), next.split('\n')];
  let line = text.slice(0, start).split('\n').length;
  for (; before.length > 0 && before[0] === after[0]; line++)
    for (const lines of [before, after]) lines.shift();
  return before.length + after.length ? [{ path, file, line, before, after }] : [];
}
