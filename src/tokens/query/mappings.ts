// Tailwind's `@theme inline` copies each value into the utilities, which so never read its variables.
import { cached } from '../../data/collections.ts';
import type { Definition, TokenSystem } from '../model.ts';
import { targetsOf } from '../resolve/graph.ts';
import { resolverOf } from '../resolve/resolver.ts';
import { cssOf } from '../values/references.ts';
import { pathsOf } from './token.ts';

/** `var(--x)`, or `hsl(var(--x))` for bare channels. */
const ONE_VARIABLE = /^(?:var\([^(),]+\)|(?:hsla?|rgba?|oklch)\(\s*var\([^(),]+\)\s*\))$/i;

/** Path → its definition, for the tokens that have just one, which Tailwind copies. */
const inlinedOf = /* @__PURE__ */ cached((system: TokenSystem) => {
  const inlined = new Map<string, Definition>();
  for (const [path, { variants }] of resolverOf(system).tokens)
    if (variants[0]?.item.inlined && variants.length === 1) inlined.set(path, variants[0].item);
  return inlined;
});

/** The tokens that an inlined value reads. Nothing, if the token at `path` is not inlined. */
export function inlinedFrom(system: TokenSystem, path: string): string[] | undefined {
  const definition = inlinedOf(system).get(path);
  const resolver = resolverOf(system);
  return (
    definition && targetsOf(resolver, definition).filter((target) => resolver.tokens.has(target))
  );
}

/**
 * Path → the token that it only gives a utility's name to, as `--color-primary: var(--primary)` does.
 * Where others are computed from that token too, as radii are, each is a step of a scale instead.
 */
export const mappingsOf = /* @__PURE__ */ cached(
  (system: TokenSystem): ReadonlyMap<string, string> => {
    const inlined = inlinedOf(system);
    const all = [...inlined].map(([path, definition]) => ({
      path,
      targets: inlinedFrom(system, path) ?? [],
      isWhole: ONE_VARIABLE.test(cssOf(definition)),
      isCalculated: /^calc\(/i.test(cssOf(definition)),
    }));
    const bases = new Set(all.flatMap((one) => (one.isCalculated ? one.targets : [])));
    return new Map(
      all.flatMap(({ path, isWhole, targets: [target] }) =>
        isWhole && target !== undefined && !bases.has(target) && !inlined.has(target)
          ? [[path, target]]
          : [],
      ),
    );
  },
);

/** The items, less each mapping whose token is among them. */
export function withoutMappings<Item extends { path: string }>(
  system: TokenSystem,
  items: readonly Item[],
): readonly Item[] {
  const mappings = mappingsOf(system);
  if (mappings.size === 0) return items;
  const listed = new Set<string | undefined>(items.map(({ path }) => path));
  return items.filter(({ path }) => !listed.has(mappings.get(path)));
}

/** The paths of the tokens that count: all but the mappings. */
export const distinctPaths = (system: TokenSystem): string[] =>
  pathsOf(system).filter((path) => !mappingsOf(system).has(path));
