import { readTheme, type Themes } from '../../src/addon/protocol/globals.ts';
import { isJsonObject } from '../../src/data/json.ts';
import type { Theme, ThemeAxes } from '../../src/tokens/model.ts';
import { checkTheme } from '../../src/tokens/themes.ts';
import type { Change } from '../../src/tokens/values.ts';
import type { Catalog } from '../data/catalog.ts';
import { type Selection, selectTokens } from '../data/selection.ts';

/** Contexts by axis, a composed id, or the name of a preset. */
export type ThemeName = string | ThemeAxes;

/** The theme that a prop names. Axes that an object omits are as in `active`. */
export function readSide(
  themes: Themes,
  active: Theme,
  name: ThemeName | undefined,
  prop: string,
): { theme: Theme; problem?: string } {
  if (!isJsonObject(name)) {
    const { choices, problems } = readTheme(themes, name, prop);
    return { theme: { ...active, ...choices }, problem: problems[0] };
  }
  try {
    return { theme: { ...active, ...checkTheme(themes.axes, name) } };
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    return { theme: active, problem: `${prop}: ${error.message}` };
  }
}

/** The tokens that the selection takes from either side, and those of them that have `changes`. */
export function selectChanged(
  from: Catalog,
  to: Catalog,
  selection: Selection,
  changes: ReadonlyMap<string, Change>,
) {
  const either = [...selectTokens(from, selection), ...selectTokens(to, selection)];
  const compared = [...new Map(either.map((token) => [token.path, token])).values()];
  return { compared, different: compared.filter(({ path }) => changes.has(path)) };
}
