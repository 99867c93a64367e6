// How an edit of a Sass or Less library's value reaches the team's own files.
import { cached, groupBy } from '../../data/collections.ts';
import { type FileLoader, statementsOf } from '../../sources/index.ts';
import { languageOf } from '../../text/style-files.ts';
import type { Region, Theme } from '../../tokens/model.ts';
import {
  compiledFrom,
  type PlacedDefinition,
  pathsOf,
  variableDefinition,
} from '../../tokens/query.ts';
import { completeTheme, spaceOf } from '../../tokens/themes.ts';
import { asReference, bareChannels, isPackageFile, isVariableSymbol } from '../../tokens/values.ts';
import type { Change } from './writer.ts';

/** A change of a custom property that cannot be written in place, as one of the variable that it is compiled from. */
export function throughVariable(change: Change, theme: Theme): Change | undefined {
  const { system, target, after } = change;
  const value = bareChannels(after) && !asReference(change.value) ? after.value : change.value;
  if (!isPackageFile(target.file) && target.locate()?.offsets) return undefined;
  const variable = compiledFrom(system, after.path, theme);
  const definition = variable && variableDefinition(system, variable.path, theme);
  if (!definition) return undefined;
  // A compiler cannot compute with a `var()`, so an alias goes to its target's variable.
  const alias = asReference(value);
  const aliased = alias && compiledFrom(system, alias.path, theme);
  return {
    system,
    target: definition,
    before: variable,
    after: { ...variable, value: after.value },
    value: aliased ? `{${aliased.path}}` : value,
  };
}

/** Whether a change of a variable would give `path` another value in the default theme, though that is not `wanted`. */
export function changesDefault(
  { system, after }: Change,
  path: string,
  wanted: readonly Region[],
): boolean {
  const space = spaceOf(system);
  const defaults = completeTheme(system.axes);
  return (
    space.within([space.where(defaults)], wanted).length === 0 &&
    compiledFrom(system, path, defaults)?.path === after.path
  );
}

/** The variables that the installed files let a team set: in Sass, those that have `!default`. */
const settableIn = cached((loader: FileLoader) => {
  const files = [...loader.readings.values()].flatMap((source) =>
    source && isPackageFile(source.file) && languageOf(source.file) ? source.file : [],
  );
  return new Set(
    files.flatMap((file) =>
      statementsOf(loader.contentOf(file)?.text ?? '')
        .filter(({ text }) => languageOf(file) === 'less' || text.includes('!default'))
        .flatMap(({ text }) => /^[$@][\w-]+(?=\s*:)/.exec(text) ?? []),
    ),
  );
});

/**
 * For a library's variable that a team may set, the team's variables that set others, in their order.
 * They are from the one file that has the most, and end with the one that the new line is to follow.
 */
export function overridesBeside(
  { system, target, after, value }: Change,
  loader: FileLoader,
): PlacedDefinition[] {
  const {
    file,
    definition: { symbol = '' },
  } = target;
  if (!isPackageFile(file) || !isVariableSymbol(symbol)) return [];
  const settable = settableIn(loader);
  if (!settable.has(symbol)) return [];
  const overrides = pathsOf(system)
    .flatMap((path) => variableDefinition(system, path, {}) ?? [])
    .filter((one) => !isPackageFile(one.file) && settable.has(one.definition.symbol ?? ''))
    // One that is indented is in a branch, or in the `with` of a `@use`.
    .filter((one) => one.locate()?.column === 1);
  const [most = []] = [...groupBy(overrides, (one) => one.file).values()].sort(
    (a, b) => b.length - a.length,
  );
  const inOrder = most.toSorted((a, b) => (a.locate()?.line ?? 0) - (b.locate()?.line ?? 0));
  // A colour goes with the colours, but an alias last, where its target is defined.
  const isAlike = ({ definition: { path } }: PlacedDefinition) =>
    !asReference(value) && system.tokenIn(path, {})?.type === after.type;
  const first = inOrder.findIndex(isAlike);
  const end = inOrder.findIndex((one, index) => index > first && !isAlike(one));
  return first < 0 || end < 0 ? inOrder : inOrder.slice(0, end);
}
