import { cssVar } from '../../text/css-text.ts';
import type { Token } from '../model.ts';

type Named = Pick<Token, 'variable' | 'symbol'>;

/** The name by which code knows a token: `--link`, or `$link` for a Sass variable. */
export const codeName = ({ symbol, variable }: Named): string => symbol ?? variable;

/** What code writes to use a token: `var(--link)`, or `$link`. */
export const codeUse = ({ symbol, variable }: Named): string => symbol ?? cssVar(variable);

/** The language in which a token's symbol is written. */
export function languageOfSymbol(symbol: string): string {
  if (symbol.startsWith('theme(')) return 'Tailwind';
  return symbol.startsWith('@') ? 'Less' : 'Sass';
}
