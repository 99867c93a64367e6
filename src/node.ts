export { toCss } from './emit/css.ts';
export { loadTokens } from './sources/load.ts';
export type { Axis, Diagnostic, Token, TokenSystem } from './tokens/model.ts';
