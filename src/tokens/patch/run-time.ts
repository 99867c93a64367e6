import { isJsonObject, own } from '../../data/json.ts';
import type { TokenData, TokenSystem, TokenValues } from '../model.ts';
import { pathAdvice } from '../query/nearest-path.ts';
import { withDependents } from '../query/references.ts';
import { hasPath } from '../query/token.ts';
import { resolverOf } from '../resolve/resolver.ts';
import { createSystem } from '../system/create.ts';
import { bareChannels } from '../values/bare-channels.ts';
import { patch, type Replacement } from './replace.ts';

/** The `file` of a token whose value was given at run time. */
const RUN_TIME = '(run time)';

/** Values for one context of an axis, which need not have it yet. */
export interface ContextValues {
  axis: string;
  context: string;
  values: TokenValues;
}

function flatten(system: TokenSystem, values: TokenValues, above = ''): Replacement[] {
  return Object.entries(values).flatMap(([key, given]) => {
    if (given === undefined || (key.startsWith('$') && key !== '$root')) return [];
    const path = above + key;
    const value = isJsonObject(given) && '$value' in given ? given.$value : given;
    // A copy, so that changing the object later changes no token.
    if (hasPath(system, path)) return { path, value: JSON.parse(JSON.stringify(value ?? null)) };
    if (isJsonObject(value) && value === given) return flatten(system, value, `${path}.`);
    throw new Error(`There is no token "${path}" to give a value.${pathAdvice(system, path)}`);
  });
}

/** As `patch`, but throws if a value fails in a theme where the token was defined. */
function patchOrThrow(system: TokenSystem, replacements: Replacement[]): TokenSystem {
  const patched = patch(system, replacements, RUN_TIME);
  const { space, tokens } = resolverOf(system);
  for (const { path, value, themes = space.whole } of replacements) {
    const variants = tokens.get(path)?.variants ?? [];
    const [region = themes[0]] = space.within(
      variants.map(({ when }) => when),
      themes,
    );
    if (!region) continue;
    const [before, after] = [resolverOf(system), resolverOf(patched)];
    const theme = space.sample(region);
    const token = after.outcome(path, theme)?.token;
    // Bare channels are part of another token's colour, which an alpha among them can spoil.
    const readers = token && bareChannels(token) ? withDependents(system, [path]) : [];
    for (const one of [
      path,
      ...[...readers].filter((other) => before.outcome(other, theme)?.token),
    ]) {
      const error = after.outcome(one, theme)?.error;
      if (error)
        throw new Error(`With the value ${JSON.stringify(value)}, ${one} ${error.message}`);
    }
  }
  return patched;
}

/** A system with other values for some tokens in every theme. Throws on a wrong path or value. */
export function withValues(system: TokenSystem, values: TokenValues): TokenSystem {
  return patchOrThrow(system, flatten(system, values));
}

/** The data with one more context on an axis, which has all that the axis's default has. */
function withContext(data: TokenData, { axis: name, context }: ContextValues): TokenData {
  const axis = data.axes.find((one) => one.name === name);
  if (!axis || axis.contexts.includes(context)) return data;
  const layers = data.layers.flatMap((original) => {
    const allowed = own(original.within, name);
    const layer = allowed?.includes(axis.default)
      ? { ...original, within: { ...original.within, [name]: [...allowed, context] } }
      : original;
    const isOn = [own(layer.when, name), ...(own(layer.heirs, name) ?? [])].includes(axis.default);
    const [when, heirs] = [
      { ...layer.when, [name]: context },
      { ...layer.heirs, [name]: [] },
    ];
    return isOn ? [layer, { ...layer, when, heirs }] : layer;
  });
  const axes = data.axes.with(data.axes.indexOf(axis), {
    ...axis,
    contexts: [...axis.contexts, context],
  });
  return { ...data, axes, layers };
}

/**
 * A system with values for some contexts, new or not. They rank as the last layer of their axis, so
 * later axes still win. Throws on a wrong path or value.
 */
export function withContextValues(
  base: TokenSystem,
  contexts: readonly ContextValues[],
): TokenSystem {
  const system = createSystem(contexts.reduce(withContext, base.data));
  const { space, tokens } = resolverOf(system);
  const { layers } = system.data;
  const rankOf = (axis: string) => {
    const last = layers.findLastIndex(({ when }) => own(when, axis) !== undefined);
    return last < 0 ? layers.length : last;
  };

  const replacements = contexts
    .toSorted((a, b) => rankOf(a.axis) - rankOf(b.axis))
    .flatMap(({ axis, context, values }) => {
      const later = new Set(layers.slice(rankOf(axis) + 1));
      return flatten(system, values).map((replacement) => {
        const stronger =
          tokens.get(replacement.path)?.variants.filter(({ layer }) => later.has(layer)) ?? [];
        const themes = space.without(
          [space.where({ [axis]: context })],
          stronger.map(({ when }) => when),
        );
        return { ...replacement, themes, context: { [axis]: context } };
      });
    });
  return patchOrThrow(system, replacements);
}
