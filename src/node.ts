export {
  type AliasOptions,
  type CssOptions,
  type ThemeOptions,
  toCss,
  toCssFiles,
  toJson,
  toJss,
  toScss,
  toTailwind,
  toTs,
} from './emit/index.ts';
export { loadTokens } from './sources/index.ts';
export type { Axis, Diagnostic, Token, TokenSystem } from './tokens/model.ts';
