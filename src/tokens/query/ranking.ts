// Which of several tokens with one value to suggest.
import type { Token } from '../model.ts';
import { isOwnSymbol } from '../values/code-name.ts';
import { colorRoleOf } from '../values/color-role.ts';

/** A library has many Sass or Less variables that only repeat the team's own. */
export const isLibrarySymbol = (token: Token): boolean =>
  token.symbol !== undefined && !isOwnSymbol(token);

/** Ranks a colour with a purpose before one of a palette, and `color.accent` before `button.primary.background`. */
export const generality = (token: Token): number[] => [
  Number(token.type === 'color' && token.tier === 'primitive' && !colorRoleOf(token)),
  token.path.split(/[.-]/).length,
  Number(!/\bdefault$/.test(token.path)),
];
