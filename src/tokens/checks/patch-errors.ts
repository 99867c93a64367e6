import type { Theme, TokenSystem } from '../model.ts';
import { patchedCases } from '../patch/difference.ts';
import { withDependents } from '../query/references.ts';
import { covers, spaceOf } from '../themes/space.ts';
import { errorExplainer } from './broken-tokens.ts';

/**
 * Why `after` should not take the place of `before`, from which it differs in the token at `path`:
 * that token or one that depends on it has no value in some theme. `theme` is the one in view.
 */
export function whyPatchFails(
  before: TokenSystem,
  after: TokenSystem,
  path: string,
  theme: Theme,
): string | undefined {
  const space = spaceOf(after);
  const here = space.ofTheme(theme);
  const failures = patchedCases(before, after, withDependents(after, [path])).flatMap((found) => {
    const { error } = found.outcome;
    // What was broken already is not this change's doing.
    if (!error || (found.path !== path && !found.before?.token)) return [];
    // The cause comes before its effects.
    const rank = error.code === 'broken-reference' ? 2 : Number(found.path !== path);
    return { ...found, error, rank };
  });
  const [first] = failures.sort((a, b) => a.rank - b.rank);
  if (!first) return undefined;
  const where = covers(first.when, here) ? '' : space.describe([first.when]);
  return `${first.path} ${errorExplainer(after)(first.error, where)}`;
}
