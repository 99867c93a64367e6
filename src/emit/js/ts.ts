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

export interface TsOptions extends ThemeOptions {
  /** Leaves out the default export, and with it the resolver. */
  lookupsOnly?: boolean;
}

/**
 * A TypeScript module: the tokens of all themes as nested `var(--x, fallback)` strings, and the
 * theme module's exports. The fallbacks are the values of the chosen theme.
 */
export function toTs(system: TokenSystem, { axes, lookupsOnly }: TsOptions = {}): string {
  const leaves = listTokens(system, axes).flatMap(leavesOf);
  const theme = toThemeModule(system, {
    typed: true,
    lookupsOnly,
    lookups: freeName(leaves, 'lookups'),
  });
  return `${theme}\n${objectModule(leaves, ' as const')}`;
}
