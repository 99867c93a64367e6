import { cssVar } from '../../text/css-text.ts';
import type { TokenSystem } from '../../tokens/model.ts';
import { type ListedToken, listTokens } from '../../tokens/system.ts';
import { referenceTo } from '../../tokens/values.ts';
import type { ThemeOptions } from '../options.ts';
import { freeName, type Leaf, objectModule } from './object-module.ts';
import { toThemeModule } from './theme-module.ts';

function leavesOf({ token, present, parts }: ListedToken): Leaf[] {
  const keys = token.path.split('.');
  return [
    { keys, value: referenceTo(token, present), about: token },
    ...parts.flatMap(({ name, variable, value }) =>
      variable
        ? [{ keys: [...keys, name], value: cssVar(variable, present ? value : undefined) }]
        : [],
    ),
  ];
}

/**
 * A TypeScript module: the tokens of all themes as nested `var(--x, fallback)` strings, and the
 * store's theme as the default export. The fallbacks are the values of the chosen theme.
 */
export function toTs(system: TokenSystem, { axes }: ThemeOptions = {}): string {
  const leaves = listTokens(system, axes).flatMap(leavesOf);
  const theme = toThemeModule(system, { typed: true, lookups: freeName(leaves, 'lookups') });
  return `${theme}\n${objectModule(leaves, ' as const')}`;
}
