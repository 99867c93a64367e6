export { type CssOptions, toCss, toCssFiles } from './emit/css/stylesheet.ts';
export { toJson } from './emit/js/json.ts';
export { toJss } from './emit/js/jss.ts';
export type { AliasOptions, ThemeOptions } from './emit/options.ts';
export { toScss } from './emit/scss.ts';
export { toTailwind } from './emit/tailwind/theme.ts';
export { toTs } from './emit/js/ts.ts';
export { loadTokens } from './sources/load.ts';
export type { Axis, Diagnostic, Token, TokenSystem } from './tokens/model.ts';
