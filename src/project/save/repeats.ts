// A stylesheet often has a theme twice, under a class and under a media query. A save changes both.
import { groupBy } from '../../data/collections.ts';
import type { FileLoader } from '../../sources/index.ts';
import type { ColorScheme, Layer, Region, TokenSystem } from '../../tokens/model.ts';
import { definitionsOf, type PlacedDefinition } from '../../tokens/query.ts';
import { describeTheme, schemeOfContext, spaceOf } from '../../tokens/themes.ts';

/** The declarations of one rule, and the themes that it stands for. */
export interface Repeat {
  declared: PlacedDefinition[];
  themes: Region[];
}

const offsetOf = (one: PlacedDefinition) => one.locate()?.offsets?.start;

function themesInScheme(system: TokenSystem, scheme: ColorScheme): Region[] {
  return system.axes.flatMap((axis) =>
    axis.contexts
      .filter((context) => schemeOfContext(axis, context) === scheme)
      .map((context) => spaceOf(system).where({ [axis.name]: context })),
  );
}

/** The rules of a file that a page gets when it follows the system, and that no theme reads. */
export function systemRules(
  system: TokenSystem,
  { ledger }: FileLoader,
  { file, layer }: Pick<PlacedDefinition, 'file' | 'layer'>,
): Repeat[] {
  const isOfScheme = ([name, context]: [string, string]) =>
    system.axes.some((axis) => axis.name === name && schemeOfContext(axis, context));
  if (!Object.entries(layer.when).every(isOfScheme)) return [];
  return ledger.schemeRules
    .filter((rule) => rule.file === file)
    .map(({ scheme, declared }) => ({
      themes: themesInScheme(system, scheme),
      declared: declared.map(({ variable, value, position }) => ({
        definition: { path: variable.slice(2), variable, value, dialect: 'css' },
        layer,
        file,
        wins: [],
        locate: () => position,
      })),
    }));
}

/** The other rules of a file that are for the same contexts as `rule`, and say the same as it for the most part. */
export function twinRules(system: TokenSystem, rule: readonly PlacedDefinition[]): Repeat[] {
  const [first] = rule;
  if (first?.definition.dialect !== 'css' || Object.keys(first.layer.when).length === 0) return [];
  const { file, layer } = first;
  const isAlike = (other: Layer) => describeTheme(other.when) === describeTheme(layer.when);
  const twins = rule.flatMap((own) =>
    definitionsOf(system, own.definition.path).filter(
      (other) =>
        other.file === file &&
        isAlike(other.layer) &&
        other.definition.value === own.definition.value &&
        offsetOf(other) !== offsetOf(own),
    ),
  );
  return [...groupBy(twins, (twin) => twin.layer).values()]
    .filter((declared) => declared.length * 2 > rule.length)
    .map((declared) => ({ declared, themes: [spaceOf(system).ofLayer(layer)] }));
}
