import { casesOf } from '../resolve/cases.ts';
import type { Layer, Theme, Token, TokenSystem } from '../model.ts';
import type { Outcome } from '../resolve/outcome.ts';
import { asReference, dig, referencesIn } from '../values/references.ts';
import { render } from '../values/render.ts';
import { resolverOf } from '../resolve/resolver.ts';
import { themeRegion } from '../system/create.ts';
import type { Region } from '../themes/space.ts';
import { definitionOf } from '../values/types/index.ts';

function outcomeIn({ data }: TokenSystem, path: string, theme: Theme): Outcome | undefined {
  return resolverOf(data).outcome(path, themeRegion(data, theme));
}

/** One token, without resolving the rest of its theme. */
export function tokenIn(system: TokenSystem, path: string, theme: Theme): Token | undefined {
  return outcomeIn(system, path, theme)?.token;
}

/** The layer whose definition wins. */
export function layerOf(system: TokenSystem, path: string, theme: Theme): Layer | undefined {
  return outcomeIn(system, path, theme)?.variant.layer;
}

/** The paths that the winning definition refers to directly. */
export function referencesOf(system: TokenSystem, path: string, theme: Theme): string[] {
  const definition = outcomeIn(system, path, theme)?.variant.item;
  const resolver = resolverOf(system.data);
  const references = definition ? referencesIn(definition) : [];
  return [
    ...new Set(
      references.map((reference) => resolver.aim(reference.path, resolver.space.all).path),
    ),
  ];
}

/** How the token is computed from others, such as `alpha`. Nothing for a literal or an alias. */
export function derivationOf(system: TokenSystem, path: string, theme: Theme): string | undefined {
  const outcome = outcomeIn(system, path, theme);
  return outcome?.token && outcome.derivation;
}

const CASES_PER_VARIANT = 64;

/** The axes that can change the token's value, or whether it exists, all else being equal. */
export function variesBy(system: TokenSystem, path: string): string[] {
  const resolver = resolverOf(system.data);
  const { space } = resolver;
  const { variants = [], absent = [] } = resolver.tokens.get(path) ?? {};
  const regions: Region[] = [
    ...absent,
    ...variants.flatMap(({ when }) =>
      casesOf(resolver, path, when, CASES_PER_VARIANT).cases.map((found) => found.when),
    ),
  ];
  const results = regions.map((when) => ({
    when,
    value: resolver.outcome(path, space.pick(when))?.token?.value,
  }));
  const differsAlong = (axis: string) =>
    results.some((a) => {
      const line = space.widen(a.when, axis);
      return results.some((b) => a.value !== b.value && space.intersect(line, b.when));
    });
  return system.axes.map(({ name }) => name).filter(differsAlong);
}

export interface TokenPart {
  name: string;
  type: string;
  value: string;
  /** Only the parts of typography have one. */
  variable?: string;
}

/** The parts of a composite token; none for any other. */
export function partsOf({ type, raw, variable }: Token): TokenPart[] {
  return (definitionOf(type).parts?.(raw) ?? []).map((part) => ({
    name: part.name,
    type: part.type,
    value: render(part.type, raw, undefined, part.keys).value,
    ...(part.suffix && { variable: variable + part.suffix }),
  }));
}

/** Part name → the token that it refers to. An alias has the parts of the end of its chain. */
export function partTargets(system: TokenSystem, token: Token, theme: Theme): Map<string, string> {
  const written = outcomeIn(system, token.aliasChain.at(-1) ?? token.path, theme)?.variant.item;
  const targets = new Map<string, string>();
  for (const { name, keys } of definitionOf(token.type).parts?.(token.raw) ?? []) {
    const reference = asReference(dig(written?.value, keys));
    if (reference) targets.set(name, reference.path);
  }
  return targets;
}
