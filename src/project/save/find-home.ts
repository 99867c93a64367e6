import type { Layer, Region, Theme } from '../../tokens/model.ts';
import { definitionsOf, type PlacedDefinition } from '../../tokens/query.ts';
import { spaceOf } from '../../tokens/themes.ts';
import { isPackageFile } from '../../tokens/values.ts';
import type { Change } from './writer.ts';

/** A file or a rule that can take a new definition. */
interface Home {
  file: string;
  /** A rule's selector. */
  selector?: string;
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
    .filter(({ tokens }) => !tokens.includes(target.definition))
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
