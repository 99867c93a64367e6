import type { Token, TokenLike } from '../model.ts';
import { referenceTo } from './bare-channels.ts';
import { isPackageFile } from './paths.ts';

type Named = Pick<Token, 'variable' | 'symbol'>;

/** The name by which code knows a token: `--link`, or `$link` for a Sass variable. */
export const codeName = ({ symbol, variable }: Named): string => symbol ?? variable;

/** What code writes to use a token: `var(--link)`, `hsl(var(--link))` for bare channels, or `$link`. */
export const codeUse = (token: Named & Pick<TokenLike, 'raw' | 'value'>): string =>
  token.symbol ?? referenceTo(token);

/** Whether a symbol is a whole Sass or Less variable, and not an entry of a map. */
export const isVariableSymbol = (symbol = ''): boolean => /^[$@][\w-]+$/.test(symbol);

/** The language in which a token's symbol is written. */
export function languageOfSymbol(symbol: string): string {
  if (symbol.startsWith('theme(')) return 'Tailwind';
  return symbol.startsWith('@') ? 'Less' : 'Sass';
}

/** Whether it is a Sass or Less variable of the project's own. A library has many more that only repeat those. */
export const isOwnSymbol = ({ symbol, file }: Pick<Token, 'symbol' | 'file'>): boolean =>
  /^[$@]/.test(symbol ?? '') && !isPackageFile(file);
