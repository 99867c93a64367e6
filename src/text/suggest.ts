/** The candidate that `wrong` most likely is a misspelling of, if any is close. */
export function nearest(
  wrong: string,
  candidates: Iterable<string>,
  mostEdits = 4,
): string | undefined {
  const target = wrong.toLowerCase();
  let best: string | undefined;
  let bound = Math.min(mostEdits, Math.floor(target.length / 3) + 1);
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - target.length) > bound) continue;
    const found = distance(target, candidate.toLowerCase(), bound);
    if (found > bound || found >= target.length) continue;
    best = candidate;
    bound = found - 1;
    if (bound < 0) break;
  }
  return best;
}

/** ` Did you mean "dark"?`, or nothing when no candidate is close. */
export function didYouMean(wrong: string, candidates: Iterable<string>): string {
  const match = nearest(wrong, candidates);
  return match === undefined ? '' : ` Did you mean "${match}"?`;
}

/** Edits between two strings, where swapping neighbours is one. Gives up past `bound`. */
function distance(a: string, b: string, bound: number): number {
  let start = 0;
  while (start < a.length && a[start] === b[start]) start++;
  const [left, right] = [a.slice(start), b.slice(start)];
  if (!left || !right) return left.length + right.length;
  if (bound === 0) return 1;
  const rests: [string, string][] = [
    [left.slice(1), right.slice(1)],
    [left.slice(1), right],
    [left, right.slice(1)],
  ];
  if (left[0] === right[1] && left[1] === right[0]) rests.push([left.slice(2), right.slice(2)]);
  let best = bound + 1;
  for (const [x, y] of rests) {
    if (best > 1 && Math.abs(x.length - y.length) <= best - 2) {
      best = Math.min(best, 1 + distance(x, y, best - 2));
    }
  }
  return best;
}
