import { dig } from '../../data/json.ts';
import type { Theme, Token, TokenSystem } from '../model.ts';
import { graphOf, targetsOf } from '../resolve/graph.ts';
import { outcomeIn, resolverOf } from '../resolve/resolver.ts';
import { asReference } from '../values/references.ts';
import { typeNamed } from '../values/types/index.ts';

/** The paths that the definition which wins in `theme` refers to directly. */
export function referencesOf(system: TokenSystem, path: string, theme: Theme): string[] {
  const definition = outcomeIn(system, path, theme)?.variant.item;
  return definition ? [...new Set(targetsOf(resolverOf(system), definition))] : [];
}

/** The tokens of a theme that refer directly to `path`: as an alias, in a part or for an alpha. */
export function referrersOf(system: TokenSystem, path: string, theme: Theme): Token[] {
  const resolver = resolverOf(system);
  const region = resolver.space.ofTheme(theme);
  return (graphOf(resolver).referrers.get(path) ?? []).flatMap((referrer) => {
    const outcome = resolver.outcome(referrer, region);
    return outcome?.token && targetsOf(resolver, outcome.variant.item).includes(path)
      ? outcome.token
      : [];
  });
}

/** Whether `path` refers directly to `target` in some theme. */
export function refersTo(system: TokenSystem, path: string, target: string): boolean {
  return graphOf(resolverOf(system)).targets.get(path)?.has(target) ?? false;
}

/** These paths, and all that refer to them in any theme, however indirectly. */
export function withDependents(system: TokenSystem, paths: Iterable<string>): Set<string> {
  const { referrers } = graphOf(resolverOf(system));
  const reached = new Set(paths);
  for (const path of reached)
    for (const referrer of referrers.get(path) ?? []) reached.add(referrer);
  return reached;
}

/** Part name → the token that it refers to. An alias has the parts of the end of its chain. */
export function partTargets(system: TokenSystem, token: Token, theme: Theme): Map<string, string> {
  const written = outcomeIn(system, token.aliasChain.at(-1) ?? token.path, theme)?.variant.item;
  const targets = new Map<string, string>();
  for (const { name, keys } of typeNamed(token.type).parts?.(token.raw) ?? []) {
    const reference = asReference(dig(written?.value, keys));
    if (reference) targets.set(name, reference.path);
  }
  return targets;
}
