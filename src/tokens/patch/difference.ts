import { groupBy } from '../../data/collections.ts';
import type { Theme, TokenSystem } from '../model.ts';
import { withDependents } from '../query/references.ts';
import { type Case, casesOf } from '../resolve/cases.ts';
import type { Outcome } from '../resolve/outcome.ts';
import { type Resolver, resolverOf } from '../resolve/resolver.ts';
import { declaredValue, variablesOf, withoutReferences } from '../system/declarations.ts';
import type { Rule } from '../system/rules.ts';
import { completeTheme } from '../themes/choices.ts';
import { sameValue } from '../values/same-value.ts';
import { addedDocuments } from './replace.ts';

/** A result of a token that a patch can change, beside what it was in the same themes. */
export interface PatchedCase extends Case {
  path: string;
  before: Outcome | undefined;
}

/** The paths that a patch replaces, and all that refer to them. */
export function patchedPaths(base: TokenSystem, patched: TokenSystem): Set<string> {
  const replaced = addedDocuments(base, patched).flatMap(({ tokens }) => tokens);
  return withDependents(
    base,
    replaced.map(({ path }) => path),
  );
}

/** Every result of `paths` in a patched system, in any theme. */
export function patchedCases(
  base: TokenSystem,
  patched: TokenSystem,
  paths: Iterable<string> = patchedPaths(base, patched),
): PatchedCase[] {
  const [before, after] = [resolverOf(base), resolverOf(patched)];
  return [...paths].flatMap((path) =>
    casesOf(after, path).map((found) => ({
      ...found,
      path,
      before: before.outcome(path, before.space.sample(found.when)),
    })),
  );
}

/** What each token that a patch can change comes to, in any theme, and what it was there. */
export function resultsOfPatch(base: TokenSystem, patched: TokenSystem) {
  return patchedCases(base, patched).map(({ path, outcome: { token, error }, before }) => ({
    path,
    token,
    error,
    before: before?.token,
  }));
}

/** The declarations that take a token from one outcome to another. What it no longer has is unset. */
function redeclare(resolver: Resolver, path: string, before: Outcome | undefined, after: Outcome) {
  if (resolver.variables.isSynonym(path)) return [];
  const variables = new Set([...variablesOf(after), ...variablesOf(before)]);
  return [...variables].map((variable) => [variable, declaredValue(after, variable)] as const);
}

/**
 * The rules that, after the stylesheet of `base`, give every theme the patched values. Aliases
 * follow by `var()`, so they are left out unless `withAliases`: a project's own stylesheet may have
 * them resolved.
 */
export function rulesOfPatch(base: TokenSystem, patched: TokenSystem, withAliases = false): Rule[] {
  const resolver = resolverOf(patched);
  const added = new Set(addedDocuments(base, patched));
  const follows = (outcome: Outcome) =>
    outcome.token && outcome.followsReferences && !added.has(outcome.variant.document);

  const cases = patchedCases(base, patched).filter(
    ({ outcome }) => withAliases || !follows(outcome),
  );
  return rulesOfCases(resolver, cases);
}

/** The fewest rules that declare what these cases have come to. */
export function rulesOfCases(resolver: Resolver, cases: readonly PatchedCase[]): Rule[] {
  const declarations = cases.flatMap(({ path, when, before, outcome }) =>
    redeclare(resolver, path, before, outcome).map((declaration) => ({ when, declaration })),
  );
  const merged = [
    ...groupBy(declarations, ({ declaration }) => declaration.join(':')).values(),
  ].map((all) => ({
    declaration: all[0].declaration,
    regions: resolver.space.merge(all.map(({ when }) => when)),
  }));
  return [...groupBy(merged, ({ regions }) => regions.join()).values()].map((all) => ({
    regions: all[0].regions,
    declarations: new Map(all.map(({ declaration }) => declaration)),
  }));
}

/** The same difference in one theme, as variable → value, for an element's own style. */
export function variablesOfPatch(
  base: TokenSystem,
  patched: TokenSystem,
  theme: Theme,
): Record<string, string> {
  if (base === patched) return {};
  const [before, after] = [resolverOf(base), resolverOf(patched)];
  const added = new Set(addedDocuments(base, patched));
  // The stylesheet has no rule for a context that was added, so nothing in it can be relied on.
  const builtTheme = before.space.where(completeTheme(patched.axes, theme));
  const region = after.space.ofTheme(theme);

  const paths = builtTheme ? patchedPaths(base, patched) : after.tokens.keys();
  return Object.fromEntries(
    [...paths].flatMap((path) => {
      const was = builtTheme ? before.outcome(path, builtTheme) : undefined;
      const is = after.outcome(path, region);
      if (!is || (!added.has(is.variant.document) && sameValue(was?.token, is.token))) return [];
      return redeclare(after, path, was, withoutReferences(is));
    }),
  );
}
