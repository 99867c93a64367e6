export { type CssOptions, toCss, toCssFiles } from './emit/css.ts';
export { toJson } from './emit/json.ts';
export { toJss } from './emit/jss.ts';
export type { AliasOptions, ThemeOptions } from './emit/options.ts';
export { toScss } from './emit/scss.ts';
export { toTailwind } from './emit/tailwind.ts';
export { toTs } from './emit/ts.ts';
export { loadTokens } from './sources/load.ts';
export type { Axis, Diagnostic, Token, TokenSystem } from './tokens/model.ts';
