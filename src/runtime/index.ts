export type { Axis, ColorScheme, Preset, Theme, Token } from '../tokens/model.ts';
export type { ThemeAxes, TokenPath } from '../tokens/registry.ts';
export { fallbackOf, variableOf } from './reference.ts';
export { themeScript } from './script.ts';
export { type ServerTheme, themeFromCookie } from './server.ts';
export { createThemeStore } from './store.ts';
export { createThemeTokens } from './theme-tokens.ts';
export type {
  StorageAdapter,
  StoreAxis,
  ThemeChoices,
  ThemeState,
  ThemeStore,
  ThemeStoreOptions,
  ThemeTokens,
  TokenValues,
} from './types.ts';
