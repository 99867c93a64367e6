import { cached } from '../../data/collections.ts';
import type { Region, Theme, Token, TokenSystem } from '../model.ts';
import { casesOf } from '../resolve/cases.ts';
import { outcomeIn, resolverOf } from '../resolve/resolver.ts';
import { contextOf } from '../themes/choices.ts';
import { sameValue } from '../values/same-value.ts';

/** A token as it is in some themes. */
export interface TokenCase {
  when: Region;
  token: Token;
}

/** What a path comes to in the themes where it resolves: at most `limit` results for each definition. */
export function tokenAcrossThemes(system: TokenSystem, path: string, limit?: number): TokenCase[] {
  return casesOf(resolverOf(system), path, limit).flatMap(({ when, outcome: { token } }) =>
    token ? { when, token } : [],
  );
}

const CASES_PER_DEFINITION = 64;

/** Where `theme` has no definition of a path, the fewest contexts to change for one that has it. */
export function contextsToSee(system: TokenSystem, path: string, theme: Theme): Theme | undefined {
  if (outcomeIn(system, path, theme)) return undefined;
  const { space } = resolverOf(system);
  const changes = tokenAcrossThemes(system, path, CASES_PER_DEFINITION).map(({ when }) =>
    space
      .restrictions(when)
      .flatMap(({ axis, contexts }) =>
        contexts.includes(contextOf(axis, theme)) ? [] : [[axis.name, contexts[0]]],
      ),
  );
  const [fewest] = changes.sort((a, b) => a.length - b.length);
  return fewest && Object.fromEntries(fewest);
}

const knownAxes = /* @__PURE__ */ cached((_system: TokenSystem) => new Map<string, string[]>());

/** The axes that can change the token's value, or whether it exists, all else being equal. */
export function variesBy(system: TokenSystem, path: string): string[] {
  const known = knownAxes(system);
  const axes = known.get(path) ?? varyingAxes(system, path);
  known.set(path, axes);
  return axes;
}

function varyingAxes(system: TokenSystem, path: string): string[] {
  const resolver = resolverOf(system);
  const { space, tokens } = resolver;
  const results: { when: Region; token?: Token }[] = [
    ...(tokens.get(path)?.absent ?? []).map((when) => ({ when })),
    ...casesOf(resolver, path, CASES_PER_DEFINITION).map(({ when, outcome }) => ({
      when,
      token: outcome.token,
    })),
  ];
  const differsAlong = (axis: string) =>
    results.some((a) => {
      const line = space.widen(a.when, axis);
      return results.some((b) => space.intersect(line, b.when) && !sameValue(a.token, b.token));
    });
  return system.axes.map(({ name }) => name).filter(differsAlong);
}
