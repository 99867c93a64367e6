export { type CssOptions, toCss, toCssFiles } from './emit/index.ts';
export { toJson } from './emit/index.ts';
export { toJss } from './emit/index.ts';
export type { AliasOptions, ThemeOptions } from './emit/index.ts';
export { toScss } from './emit/index.ts';
export { toTailwind } from './emit/index.ts';
export { toTs } from './emit/index.ts';
export { loadTokens } from './sources/index.ts';
export type { Axis, Diagnostic, Token, TokenSystem } from './tokens/model.ts';
