export type {
  Axis,
  ColorScheme,
  Preset,
  Theme,
  ThemeAxes,
  Token,
  TokenPath,
  TokenValues,
} from '../tokens/model.ts';

export { themeScope, type ThemeScopeOptions } from './bindings/scope.ts';
export { fallbackOf, variableOf } from './tokens/reference.ts';
export { themeScript } from './prepaint/script.ts';
export { type ServerTheme, themeFromCookie } from './prepaint/server.ts';
export { createThemeStore } from './store/store.ts';
export { createThemeTokens } from './tokens/theme-tokens.ts';
export { createTokenLookups } from './tokens/token-lookups.ts';
export type {
  StorageAdapter,
  StoreAxis,
  ThemeChoices,
  ThemeState,
  ThemeStore,
  ThemeStoreOptions,
  ThemeTokens,
} from './store/types.ts';
