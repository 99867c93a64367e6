import { posix } from 'node:path';
import { nameOfFile } from './mode-file.ts';
import { type Collection, type Mode, pathsIn } from './model.ts';

/** What Figma calls a mode that nobody has named. */
const UNNAMED = /^(mode( \d+)?|value)$/i;
/** The export does not say which mode is the default; these names suggest it, the first most. */
const DEFAULTS = [
  /^default$/i,
  /^light([ -]?(mode|theme))?$/i,
  /^(base(line)?|standard|normal|regular|comfortable|desktop|day|value|mode 1)$/i,
  /\b(light|default)\b/i,
];

const folderOf = ({ document }: Mode) => posix.dirname(document.file);

/** How sure it is that two files are modes of one collection; 0 when they are not. */
function sameCollectionScore(a: Mode, b: Mode): number {
  if (a.collection && b.collection) return a.collection === b.collection ? 4 : 0;
  const shared = [...a.variables].filter(([path]) => b.variables.has(path));
  if (shared.length === 0) return 0;
  const sizes = [a.variables.size, b.variables.size];
  const identified = shared.filter(([path, { id }]) => id && b.variables.get(path)?.id);
  const isNear = folderOf(a) === folderOf(b);
  if (identified.length === 0) {
    const isPair = [/light/i, /dark/i].every((word) => word.test(`${a.name} ${b.name}`));
    const size = isPair ? Math.min(...sizes) : Math.max(...sizes);
    return shared.length > size / 2 ? 1 + Number(isNear) : 0;
  }
  const same = identified.filter(([path, { id }]) => id === b.variables.get(path)?.id);
  if (same.length > identified.length / 2 && shared.length >= Math.min(...sizes) / 2) return 3;
  // Other ids under the very same names: a copy of the Figma file, or two scales of sm, md and lg.
  const isCopy = isNear && UNNAMED.test(a.name) === UNNAMED.test(b.name);
  return Number(isCopy && shared.length === Math.max(...sizes));
}

function defaultRank({ name }: Mode): number {
  const rank = DEFAULTS.findIndex((pattern) => pattern.test(name));
  return rank < 0 ? DEFAULTS.length + Number(/dark/i.test(name)) : rank;
}

function placeOf([first, ...rest]: Collection['modes'], all: readonly Mode[]): string | undefined {
  const folder = folderOf(first);
  const inside = all.filter((mode) => folderOf(mode) === folder);
  const isOwn = inside.length === rest.length + 1 && rest.every((mode) => inside.includes(mode));
  if (isOwn && inside.length < all.length && folder !== '.') return posix.basename(folder);
  // Spacing.json, or Density.Compact.json beside Density.Roomy.json.
  const stems = [first, ...rest].map(({ document, name }) =>
    nameOfFile(document.file)
      .toLowerCase()
      .replace(name.toLowerCase(), '')
      .replace(/^[\s._-]+|[\s._-]+$/g, ''),
  );
  const [stem = ''] = stems;
  if (!/\p{L}/u.test(stem) || stems.some((other) => other !== stem)) return undefined;
  const written = nameOfFile(first.document.file);
  const start = written.toLowerCase().indexOf(stem);
  return start < 0 ? stem : written.slice(start, start + stem.length);
}

/** An alias names the collection of its target, which is how a file's collection can be learnt. */
function learnNames(collections: readonly Collection[], modes: readonly Mode[]): void {
  const wanted = new Map<string, Set<string>>();
  for (const { target } of modes.flatMap(({ variables }) => [...variables.values()])) {
    if (!target?.collection) continue;
    wanted.set(target.collection, (wanted.get(target.collection) ?? new Set()).add(target.path));
  }
  for (const [name, paths] of wanted) {
    if (collections.some((collection) => collection.name === name)) continue;
    const aliasesIt = ({ variables }: Mode) =>
      [...variables.values()].some(({ target }) => target?.collection === name);
    const [only, other] = collections.filter((collection) => {
      if (collection.name || collection.modes.some(aliasesIt)) return false;
      const held = pathsIn(collection);
      return [...paths].filter((path) => held.has(path)).length > paths.size / 2;
    });
    if (only && !other) only.name = name;
  }
}

/** Sorts files, which name their mode but not their collection, into collections. */
export function collectionsOf(modes: readonly Mode[]): Collection[] {
  const groups: Collection['modes'][] = [];
  for (const mode of modes) {
    const [best] = groups
      .filter((group) => group.every(({ name }) => name.toLowerCase() !== mode.name.toLowerCase()))
      .map((group) => ({ group, score: sameCollectionScore(group[0], mode) }))
      .sort((a, b) => b.score - a.score);
    if (best?.score) best.group.push(mode);
    else groups.push([mode]);
  }
  const collections = groups.map((group): Collection => {
    group.sort((a, b) => defaultRank(a) - defaultRank(b));
    return { modes: group, name: group[0].collection, place: placeOf(group, modes) };
  });
  learnNames(collections, modes);
  return collections;
}
