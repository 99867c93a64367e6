import { own } from '../../data/json.ts';
import { matchName } from '../../text/names.ts';
import type { Axis } from '../../tokens/model.ts';
import { domValue, schemeOfContext } from '../../tokens/themes.ts';
import type { Layered } from '../files/source.ts';

/** The context that a config or a resolver lists some sources under. */
export interface Choice {
  axis: Axis;
  context: string;
}

/** The context of the sources' own axis that stands for the chosen one, if any does. */
function matchingContext(inner: Axis, { layers }: Layered, { axis, context }: Choice) {
  const isSameAxis = matchName([inner.name], axis.name) !== undefined;
  const same = matchName(inner.contexts, context);
  // Unrelated axes often share the name of their default, and no other.
  const isCovered = inner.contexts.every((name) => matchName(axis.contexts, name) !== undefined);
  if (same !== undefined && (isSameAxis || isCovered || same !== inner.default)) return same;

  const [only, other] = new Set(layers.flatMap(({ when }) => own(when, inner.name) ?? []));
  if (only === undefined || other !== undefined) return undefined;
  if (isSameAxis) return only;
  const isAllOfThem = layers.every(({ when }) => own(when, inner.name) === only);
  const scheme = schemeOfContext(inner, only);
  return isAllOfThem && scheme && scheme === schemeOfContext(axis, context) ? only : undefined;
}

/**
 * Sources may name the context that they are listed under, as a dark.css does with `.dark`. That
 * is the same choice and no second axis: their layers for it are on, and those for its siblings
 * are not. `axis` is the chosen axis with just that context, written to the DOM as they expect.
 */
export function withinContext(sources: Layered, choice: Choice): Layered & { axis: Axis } {
  const { context } = choice;
  const axis: Axis = { name: choice.axis.name, contexts: [context], default: context };
  let { axes, layers } = sources;
  for (const inner of sources.axes) {
    const chosen = matchingContext(inner, sources, choice);
    if (chosen === undefined) continue;
    axes = axes.filter((other) => other !== inner);
    layers = layers
      .filter(({ when }) => (own(when, inner.name) ?? chosen) === chosen)
      .map(({ when: { [inner.name]: _chosen, ...when }, ...layer }) => ({ ...layer, when }));
    const value = domValue(inner, chosen);
    if (inner.attribute) axis.attribute = inner.attribute;
    if (inner.attribute && value && value !== context) axis.values = { [context]: value };
    if (inner.system && inner.contexts.every((name) => choice.axis.contexts.includes(name)))
      axis.system = inner.system;
  }
  return { axis, axes, layers };
}

/**
 * An axis of the config, one of `names`, takes its attribute from the stylesheets that it lists. If
 * another axis has that attribute too, the config's axis goes back to the default one.
 */
export function withoutClashingAttributes(axes: readonly Axis[], names: readonly string[]): Axis[] {
  const attributesOf = ({ attribute = [] }: Axis) =>
    [attribute].flat().filter((name) => name !== 'class');
  return axes.map((axis) => {
    const taken = axes.filter((other) => other !== axis).flatMap(attributesOf);
    const clashes = attributesOf(axis).some((name) => taken.includes(name));
    if (!clashes || matchName(names, axis.name) === undefined) return axis;
    const { attribute: _attribute, values: _values, ...rest } = axis;
    return rest;
  });
}
