import { readTheme, type Themes } from '../../src/addon/protocol/globals.ts';
import { isJsonObject, type Theme } from '../../src/tokens/model.ts';
import type { ThemeAxes } from '../../src/tokens/registry.ts';
import { checkTheme } from '../../src/tokens/themes/choices.ts';
import type { Catalog, ShownToken } from '../data/catalog.ts';
import { type Selection, selectTokens } from '../data/selection.ts';

/** Contexts by axis, a composed id, or the name of a preset. */
export type ThemeName = string | ThemeAxes;

export type Change = 'changed' | 'added' | 'removed';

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

/** Tokens are compared by value, so another alias of the same colour is no change. */
export function changeOf(from: Catalog, to: Catalog, { path }: ShownToken): Change | undefined {
  const [before, after] = [from.find(path), to.find(path)];
  if (!before) return 'added';
  if (!after) return 'removed';
  return before.value === after.value ? undefined : 'changed';
}

/** The tokens that the selection takes from either theme, and those of them that differ. */
export function diffThemes(from: Catalog, to: Catalog, selection: Selection) {
  const either = [...selectTokens(from, selection), ...selectTokens(to, selection)];
  const compared = [...new Map(either.map((token) => [token.path, token])).values()];
  return { compared, different: compared.filter((token) => changeOf(from, to, token)) };
}
