import { groupBy } from '../../data/collections.ts';
import type { Json } from '../../data/json.ts';
import { cssVar } from '../../text/css-text.ts';
import type { Definition, Region, Theme, TokenDocument, TokenSystem } from '../model.ts';
import { mappingsOf } from '../query/mappings.ts';
import { withDependents } from '../query/references.ts';
import { targetsOf } from '../resolve/graph.ts';
import { type Resolver, resolverOf } from '../resolve/resolver.ts';
import { createSystem } from '../system/create.ts';
import { bareChannels } from '../values/bare-channels.ts';
import { asReference, referencesIn } from '../values/references.ts';

/** Another value for one token. */
export interface Replacement {
  path: string;
  /** CSS text, a number, an `{alias}` or a DTCG value. */
  value: Json;
  /** The themes in which it applies. By default all, also those that lack the token. */
  themes?: readonly Region[];
  /** The context that its layer belongs to, which those themes all have. By default none. */
  context?: Theme;
  /** Reads the value as its file would, with that file's arithmetic and bare numbers. */
  keepsDialect?: boolean;
}

/**
 * An alias as a stylesheet's `var()`, where its target is missing only from themes that lack the old
 * target too. The old value is no error there, so the new one must be none.
 */
function asVariable(resolver: Resolver, old: Definition | undefined, value: Json) {
  const { path, into = [] } = asReference(value) ?? {};
  if (old?.dialect !== 'css' || path === undefined || into.length > 0) return undefined;
  const lacking = (paths: string[]) =>
    paths.flatMap((one) => resolver.tokens.get(one)?.absent ?? []);
  const absent = lacking([path]);
  if (
    absent.length === 0 ||
    resolver.space.without(absent, lacking(targetsOf(resolver, old))).length > 0
  )
    return undefined;
  const variable = resolver.variables.of(path);
  return { value: cssVar(variable), dialect: 'css', targets: { [variable]: path } } as const;
}

/** A definition with another value, and otherwise as the token is in `theme`. */
function definitionLike(
  resolver: Resolver,
  { path, value, keepsDialect }: Replacement,
  theme: Region,
): Definition {
  const { token, variant } = resolver.outcome(path, theme) ?? {};
  const bare = token && bareChannels(token);
  const { dialect, unit, role } = (keepsDialect && variant?.item) || {};
  const isChannels = typeof value === 'string' && /^-?[\d.]/.test(value);
  return {
    path,
    value: bare && isChannels ? `${bare.name}(${value})` : value,
    type: token?.type ?? variant?.item.type,
    ...(dialect === 'math' && { dialect, unit, role }),
    description: variant?.item.description,
    deprecated: token?.deprecated,
    tier: token?.tier,
    stability: token?.stability,
    extensions: variant?.item.extensions,
    symbol: variant?.item.symbol,
    category: variant?.item.category,
    presenter: variant?.item.presenter,
    registered: variant?.item.registered,
    paints: variant?.item.paints,
    variable: resolver.variables.of(path),
    colorForm: token?.type === 'color' ? (bare ?? 'whole') : undefined,
    ...asVariable(resolver, variant?.item, value),
  };
}

/** The new definitions for some themes: one for each old one there, which it takes after. */
function definitionsFor(resolver: Resolver, replacement: Replacement, themes: readonly Region[]) {
  const { space, tokens } = resolver;
  const { variants = [], absent = [] } = tokens.get(replacement.path) ?? {};
  // Where a theme lacks the token, the new one takes after the last definition that was written.
  const models = [
    ...variants.map((variant) => ({ variant, region: variant.when })),
    ...absent.flatMap((region) => (variants[0] ? { variant: variants[0], region } : [])),
  ];
  return models.flatMap(({ variant, region }) =>
    themes
      .map((wanted) => space.intersect(wanted, region))
      .filter(Boolean)
      .map((when) => {
        const theme = space.sample(space.intersect(when, variant.when) || variant.when);
        return {
          when,
          name: variant.layer.name,
          context: replacement.context ?? {},
          definition: definitionLike(resolver, replacement, theme),
        };
      }),
  );
}

/** Nothing reads a mapping's variable, so its value goes to the token that it maps. */
function throughMapping(system: TokenSystem, replacement: Replacement): Replacement {
  const path = mappingsOf(system).get(replacement.path);
  if (path === undefined) return replacement;
  const readers = withDependents(system, [path]);
  const isCycle = referencesIn({ path, value: replacement.value }).some((one) =>
    readers.has(one.path),
  );
  return isCycle ? replacement : { ...replacement, path };
}

/**
 * A system with some tokens replaced in some themes. They keep their type, variable, description
 * and form, and what refers to them follows. Where replacements overlap the last wins, and one of an
 * unknown path does nothing. `file` is what the new tokens give as their file.
 */
export function patch(
  system: TokenSystem,
  replacements: readonly Replacement[],
  file: string,
): TokenSystem {
  const resolver = resolverOf(system);
  const { space } = resolver;

  // With no two definitions of a path overlapping, all that apply in the same themes can share a layer.
  const taken = new Map<string, Region[]>();
  const added = replacements.toReversed().flatMap((given) => {
    const replacement = throughMapping(system, given);
    const { path, themes = space.whole } = replacement;
    const later = taken.get(path) ?? [];
    const free = space.without(themes, later);
    taken.set(path, [...later, ...free]);
    return definitionsFor(resolver, replacement, free);
  });
  if (added.length === 0) return system;

  const [documents, layers] = [[...system.data.documents], [...system.data.layers]];
  for (const group of groupBy(
    added,
    ({ when, name, context }) => `${when} ${name} ${JSON.stringify(context)}`,
  ).values()) {
    const [{ when, name, context }] = group;
    layers.push({
      name,
      when: context,
      within: space.contextsOf(when),
      documents: [documents.length],
    });
    documents.push({ file, tokens: group.map(({ definition }) => definition), groups: [] });
  }
  return createSystem({ ...system.data, documents, layers });
}

/** The documents that patches have added to `base`. */
export function addedDocuments(base: TokenSystem, patched: TokenSystem): TokenDocument[] {
  return patched.data.documents.slice(base.data.documents.length);
}
