import type { TokenSystem } from '../model.ts';
import { withDependents } from '../query/references.ts';
import { casesIn } from '../resolve/cases.ts';
import { resolverOf } from '../resolve/resolver.ts';
import { formOf } from '../resolve/survey.ts';
import { revisionOf } from '../system/carry-over.ts';
import type { Rule } from '../system/rules.ts';
import { type PatchedCase, rulesOfCases } from './difference.ts';

/** Whether a token had a value and has one still, in the form that what refers to it counts on. */
function isSound({ before, outcome }: PatchedCase): boolean {
  return !!before?.token && !!outcome.token && formOf(before.token) === formOf(outcome.token);
}

/**
 * The rules that, after the stylesheet of `base`, give every theme the values of a system in which
 * some definitions say something else. Nothing if that breaks a token or changes its type, or if
 * the systems differ in more. The work grows with the change, and not with the system.
 */
export function rulesOfRevision(base: TokenSystem, revised: TokenSystem): Rule[] | undefined {
  const revision = revisionOf(base, revised);
  if (!revision) return undefined;
  const { redefined, isRewired } = revision;
  const [before, after] = [resolverOf(base), resolverOf(revised)];
  const { space } = after;

  const own = new Set(redefined);
  const cases: PatchedCase[] = [];
  for (const path of withDependents(base, redefined)) {
    for (const variant of after.tokens.get(path)?.variants ?? []) {
      const sample = after.outcome(path, space.sample(variant.when));
      // With another target, what was the same in every theme may now differ, and so may its aliases.
      if (sample?.token && sample.followsReferences && !own.has(path) && !isRewired) continue;
      const found = casesIn(after, path, variant.when);
      if (!found.complete) return undefined;
      for (const one of found.cases)
        cases.push({ ...one, path, before: before.outcome(path, space.sample(one.when)) });
    }
  }
  return cases.every(isSound) ? rulesOfCases(after, cases) : undefined;
}
