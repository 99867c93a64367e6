import { freeName } from '../../../text/free-name.ts';
import { kebab } from '../../../text/names.ts';
import type { Axis } from '../../../tokens/model.ts';
import { type Collection, labelOf, pathsIn } from './model.ts';

const isLightAndDark = ({ modes }: Collection) =>
  modes
    .map(({ name }) => name.toLowerCase())
    .sort()
    .join() === 'dark,light';

function axisName(collection: Collection): string {
  const stated = collection.modes[0].collection ?? collection.place;
  if (stated) return stated;
  if (collection.modes.some(({ name }) => /\bdark\b/i.test(name))) return 'mode';
  const [group, other] = new Set([...pathsIn(collection)].map((path) => path.split('.')[0]));
  return collection.name ?? (group && other === undefined ? group : labelOf(collection));
}

/** The axis of each collection that has several modes. All that are Light and Dark share one. */
export function axesOf(collections: readonly Collection[]): Map<Collection, Axis> {
  const axes = new Map<Collection, Axis>();
  const taken = new Set<string>();
  const paired = collections.filter(isLightAndDark);
  for (const collection of collections) {
    const { modes } = collection;
    if (modes.length < 2) continue;
    const isShared = paired.length > 1 && paired.includes(collection);
    const shared = isShared ? paired.map((other) => axes.get(other)).find(Boolean) : undefined;
    const wanted = isShared ? 'mode' : kebab(axisName(collection)) || 'mode';
    const name = freeName(wanted, (one) => taken.has(one));
    const contexts = modes.map((mode) => mode.name);
    const axis = shared ?? { name, contexts, default: modes[0].name };
    taken.add(axis.name);
    axes.set(collection, axis);
  }
  return axes;
}
