import type { Definition, Layer, Region, Theme } from '../../tokens/model.ts';
import { definitionsOf, type PlacedDefinition } from '../../tokens/query.ts';
import { spaceOf } from '../../tokens/themes.ts';
import { isPackageFile } from '../../tokens/values.ts';
import type { Change } from './writer.ts';

/** A file or a rule that can take a new definition. */
interface Home {
  file: string;
  /** A rule's selector. */
  selector?: string;
  layer: Layer;
  /** The themes that read it. */
  themes: Region[];
  /** The definitions that it has. */
  neighbours: PlacedDefinition[];
  /** The token's own definition comes later, and would still win. */
  isOverridden: boolean;
}

const holds = (outer: Theme, inner: Theme) =>
  Object.entries(inner).every(([axis, context]) => outer[axis] === context);

const groupOf = (path: string) => path.split(/[.-]/)[0];

/**
 * Where a token gets a value for `only` some contexts of its definition's `when`. The project's own files
 * come first, then those that would win, the narrowest, and those with the most of the token's group.
 */
export function findHome(
  { system, target, after }: Change,
  when: Theme,
  only: Theme,
  fits: (definitions: readonly Definition[]) => boolean = () => true,
): Home | undefined {
  const { layers, documents } = system.data;
  const isOverridden = (layer: Layer) => layers.indexOf(layer) < layers.indexOf(target.layer);
  const homes = layers
    .filter((layer) => holds(layer.when, only) && holds({ ...when, ...only }, layer.when))
    .flatMap((layer) =>
      layer.documents.map((index) => {
        const { file = '', tokens = [], themeSelector } = documents[index] ?? {};
        const kin = tokens.filter(({ path }) => groupOf(path) === groupOf(after.path)).length;
        return { layer, index, file, tokens, themeSelector, kin };
      }),
    )
    .filter(({ tokens }) => !tokens.includes(target.definition) && fits(tokens))
    .reverse()
    .sort(
      (a, b) =>
        Number(isPackageFile(a.file)) - Number(isPackageFile(b.file)) ||
        Number(isOverridden(a.layer)) - Number(isOverridden(b.layer)) ||
        Object.keys(b.layer.when).length - Object.keys(a.layer.when).length ||
        b.kin - a.kin,
    );
  const [home] = homes;
  return (
    home && {
      file: home.file,
      selector: home.themeSelector,
      layer: home.layer,
      themes: layers
        .filter((layer) => layer.documents.includes(home.index))
        .map((layer) => spaceOf(system).ofLayer(layer)),
      neighbours: home.tokens.flatMap(
        (item) =>
          definitionsOf(system, item.path).find(({ definition }) => definition === item) ?? [],
      ),
      isOverridden: isOverridden(home.layer),
    }
  );
}

const isProperty = ({ dialect, symbol }: Definition) => dialect === 'css' && !symbol;

/**
 * The project's own rule in which a library's custom property can be overridden, and the themes that
 * then take the new value. There is none if a theme with another value would take it too.
 */
export function findOverride(change: Change, wanted: readonly Region[], only: Theme = {}) {
  const { system, target, after } = change;
  if (!isProperty(target.definition)) return undefined;
  const home = findHome(change, target.layer.when, only, (all) => all.some(isProperty));
  if (!home || home.isOverridden || isPackageFile(home.file)) return undefined;
  const { layers } = system.data;
  const space = spaceOf(system);
  const winsOf = (some: PlacedDefinition[]) => some.flatMap(({ wins }) => wins);
  const all = definitionsOf(system, after.path);
  const later = all.filter(({ layer }) => layers.indexOf(layer) > layers.indexOf(home.layer));
  const alike = all.filter(({ definition }) => definition.value === target.definition.value);
  const reached = space.without(home.themes, winsOf(later));
  const isSafe =
    space.without(reached, [...wanted, ...winsOf(alike)]).length === 0 &&
    space.without(wanted, reached).length === 0;
  return isSafe ? { ...home, reached } : undefined;
}
