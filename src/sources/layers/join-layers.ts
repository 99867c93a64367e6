import { matchName } from '../../text/names.ts';
import type { Layered, SourceAxis } from '../files/source.ts';

/** Puts layers one after another. Axes and contexts of the same name, in any letter case, are one. */
export function joinLayers(parts: readonly Layered[]): Layered {
  const axes = new Map<string, SourceAxis>();
  const axisNamed = (name: string) => axes.get(matchName([...axes.keys()], name) ?? name);
  for (const axis of parts.flatMap((part) => part.axes)) {
    const known = axisNamed(axis.name);
    const added = axis.contexts.filter(
      (context) => matchName(known?.contexts ?? [], context) === undefined,
    );
    const joined = known ? { ...axis, ...known, contexts: [...known.contexts, ...added] } : axis;
    if (known?.values && axis.values) joined.values = { ...axis.values, ...known.values };
    axes.set(joined.name, joined);
  }
  const respell = ([name, context]: [string, string]) => {
    const axis = axisNamed(name);
    return [axis?.name ?? name, matchName(axis?.contexts ?? [], context) ?? context];
  };
  const layers = parts
    .flatMap((part) => part.layers)
    .map((layer) => ({
      ...layer,
      when: Object.fromEntries(Object.entries(layer.when).map(respell)),
    }));
  return { axes: [...axes.values()], layers };
}
