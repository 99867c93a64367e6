import { cached } from '../../data/collections.ts';
import { inSlices } from '../../data/slices.ts';
import type { Registration, Theme, Token, TokenSystem } from '../model.ts';
import { targetsOf } from '../resolve/graph.ts';
import { outcomeIn, resolverOf } from '../resolve/resolver.ts';
import { spellingsOf } from '../values/paths.ts';

/** Every path that some theme defines, in the order in which they are written. */
export function pathsOf(system: TokenSystem): string[] {
  return [...resolverOf(system).tokens.keys()];
}

/** Whether any theme defines the path. */
export function hasPath(system: TokenSystem, path: string): boolean {
  return resolverOf(system).tokens.has(path);
}

/** The token that declares a variable, in any theme. */
export function pathOfVariable(system: TokenSystem, variable: string): string | undefined {
  return resolverOf(system).variables.ownerOf(variable);
}

/** Where a token's value comes from in one theme. */
export interface Origin {
  /** The file of `tokenscope build --split` that holds its layer: `modifiers.mode.css`. */
  outputFile: string;
  /** How an `@property` rule in its stylesheet registers it. */
  registered?: Registration;
  /** How it is computed from others, such as `alpha`. Nothing for a literal or an alias. */
  derivation?: string;
  /** The variable of the first token that it is computed from. */
  derivedFrom?: string;
}

export function originOf(system: TokenSystem, path: string, theme: Theme): Origin {
  const outcome = outcomeIn(system, path, theme);
  if (!outcome?.token) return { outputFile: '' };
  const { token, variant, derivation } = outcome;
  const [parent] =
    derivation || token.tier === 'derived' ? targetsOf(resolverOf(system), variant.item) : [];
  const derivedFrom = parent === undefined ? undefined : system.tokenIn(parent, theme)?.variable;
  return {
    outputFile: `${variant.layer.name}.css`,
    derivation,
    derivedFrom,
    registered: variant.item.registered,
  };
}

// A system keeps one map per theme, so what is cached on this list outlives a theme switch.
const listOf = /* @__PURE__ */ cached((tokens: ReadonlyMap<string, Token>) => [...tokens.values()]);

/** The tokens of a theme in the order of their sources, as the same list each time. */
export function tokensIn(system: TokenSystem, theme: Theme): readonly Token[] {
  return listOf(system.resolve(theme));
}

/** A path as the system spells it, given with or without `$root`. An unknown one stays as it is. */
export function knownPath(system: TokenSystem, path: string): string {
  return spellingsOf(path).find((spelling) => hasPath(system, spelling)) ?? path;
}

/** Resolves themes ahead of need. Each call goes on for some milliseconds, and says whether there is more to do. */
export function resolveAhead(system: TokenSystem, themes: readonly Theme[]) {
  const resolver = resolverOf(system);
  const paths = pathsOf(system);
  const left = themes.map((theme) => {
    const region = resolver.space.ofTheme(theme);
    return inSlices(paths, (path) => resolver.outcome(path, region));
  });
  return (milliseconds: number): boolean => {
    if (left[0]?.(performance.now() + milliseconds)) left.shift();
    return left.length > 0;
  };
}

/** The token that a name means, as a person or code may write it: `a.b`, `{a.b}`, `--a-b`, `var(--a-b)` or `$a-b`. */
export function pathNamed(system: TokenSystem, name: string): string | undefined {
  const bare = name.trim().replace(/^var\((.*)\)$|^\{(.*)\}$/, '$1$2');
  const paths = [bare, bare.replace(/^[$@]/, '')].map((one) => knownPath(system, one));
  return paths.find((path) => hasPath(system, path)) ?? pathOfVariable(system, bare);
}
