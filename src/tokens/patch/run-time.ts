import { isJsonObject, type Json, type Theme, type TokenData } from '../model.ts';
import { replacement } from './replace.ts';
import { type Resolver, resolverOf } from '../resolve/resolver.ts';
import { didYouMean } from '../../text/suggest.ts';
import { own } from '../themes/choices.ts';

/** The `file` of a token whose value was given at run time. */
export const RUN_TIME = '(run time)';

/** Values by path, flat or nested: CSS text, a number, an `{alias}` or a DTCG value. */
export type Values = Readonly<Record<string, unknown>>;

function flatten(resolver: Resolver, values: Values, above = ''): [string, Json][] {
  const { tokens } = resolver;
  return Object.entries(values).flatMap(([key, given]): [string, Json][] => {
    if (given === undefined || (key.startsWith('$') && key !== '$root')) return [];
    const path = above + key;
    const value = isJsonObject(given) && '$value' in given ? given.$value : given;
    // A copy, so that changing the object later changes no token.
    if (tokens.has(path)) return [[path, JSON.parse(JSON.stringify(value ?? null))]];
    if (isJsonObject(value) && value === given) return flatten(resolver, value, `${path}.`);
    const hint = didYouMean(tokens.has(`${path}.$root`) ? `${path}.$root` : path, tokens.keys());
    throw new Error(`There is no token "${path}" to give a value.${hint}`);
  });
}

/**
 * `data` with other values for some tokens, which keep their type, variable and description.
 * Aliases and computed tokens follow. Without `when` the values win in every theme; with it they
 * join those contexts, and later axes still win. Throws on an unknown path or a wrong value.
 */
export function withValues(data: TokenData, values: Values, when: Theme = {}): TokenData {
  const before = resolverOf(data);
  const { space } = before;
  const region = space.where(when);
  const edits = flatten(before, values).map(([path, value]) => {
    const variants = before.tokens.get(path)?.variants ?? [];
    const inside = variants.find((variant) => space.intersect(variant.when, region));
    const home = (inside ?? variants[0])?.when ?? region;
    const definition = replacement(before, path, space.pick(inside ? home & region : home), value);
    return { definition, sample: space.pick(inside ? home & region : region) };
  });
  if (edits.length === 0) return data;

  const last = data.layers.findLastIndex((layer) =>
    Object.keys(when).some((axis) => own(layer.when, axis) !== undefined),
  );
  const layer = { name: 'sets.run-time', when, documents: [data.documents.length] };
  const tokens = edits.map(({ definition }) => definition);
  const changed = {
    ...data,
    documents: [...data.documents, { file: RUN_TIME, tokens, groups: [] }],
    layers: data.layers.toSpliced(last < 0 ? data.layers.length : last + 1, 0, layer),
  };
  for (const { definition, sample } of edits) {
    const problem = resolverOf(changed).outcome(definition.path, sample)?.problem;
    const value = JSON.stringify(definition.value);
    if (problem) throw new Error(`With the value ${value}, ${definition.path} ${problem.message}`);
  }
  return changed;
}

/** `data` with one more context on an axis, which starts as a copy of the axis's default. */
export function withContext(data: TokenData, axisName: string, context: string): TokenData {
  const axis = data.axes.find(({ name }) => name === axisName);
  if (!axis || axis.contexts.includes(context)) return data;
  return {
    ...data,
    axes: data.axes.map((other) =>
      other === axis ? { ...axis, contexts: [...axis.contexts, context] } : other,
    ),
    layers: data.layers.flatMap((layer) =>
      own(layer.when, axisName) === axis.default
        ? [layer, { ...layer, when: { ...layer.when, [axisName]: context } }]
        : layer,
    ),
  };
}
