import { groupBy } from '../../../data/collections.ts';
import { kebab } from '../../../text/names.ts';
import type { TokenChange } from './difference.ts';

/** Pairs of paths with one value that are worth weighing against each other. */
const MOST_PAIRS = 250_000;

const wordsOf = (path: string) => new Set(kebab(path).split('-'));

function likeness(a: string, b: string): number {
  const [left, right] = [wordsOf(a), wordsOf(b)];
  return [...left].filter((word) => right.has(word)).length / new Set([...left, ...right]).size;
}

/** Paths of one kind by their values in every theme. */
function byValues(
  byPath: Map<string, TokenChange[]>,
  kind: TokenChange['kind'],
): Map<string, string[]> {
  const paths = [...byPath]
    .filter(([, entries]) => entries.every((entry) => entry.kind === kind))
    .map(([path]) => path);
  const values = (path: string) =>
    byPath
      .get(path)
      ?.map(({ contexts, before, after }) => JSON.stringify([contexts, before ?? after]));
  return groupBy(paths, (path) => values(path)?.sort().join() ?? '');
}

/**
 * A removed and an added token are likely one if they have the same value in every theme, and
 * either no other has that value or their names share words.
 */
export function pairRenames(entries: TokenChange[]): TokenChange[] {
  const byPath = groupBy(entries, ({ path }) => path);
  const added = byValues(byPath, 'added');
  const formerPaths = new Map<string, string>();
  const gone = new Set<string>();
  for (const [values, before] of byValues(byPath, 'removed')) {
    const after = added.get(values) ?? [];
    if (before.length * after.length > MOST_PAIRS) continue;
    const candidates = before.flatMap((from) =>
      after.map((to) => ({ from, to, score: likeness(from, to) })),
    );
    for (const { from, to, score } of candidates.sort((a, b) => b.score - a.score)) {
      if (gone.has(from) || formerPaths.has(to) || (score === 0 && candidates.length > 1)) continue;
      gone.add(from);
      formerPaths.set(to, from);
    }
  }
  return entries
    .filter(({ path }) => !gone.has(path))
    .map((entry) =>
      formerPaths.has(entry.path)
        ? { ...entry, kind: 'renamed', from: formerPaths.get(entry.path), before: entry.after }
        : entry,
    );
}
