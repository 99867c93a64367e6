// What the bindings, the addon and the blocks need beyond the public entry.
export {
  type Ambient,
  getAmbient,
  setAmbient,
  type Setup,
  subscribeToAmbient,
} from './bindings/ambient.ts';
export { type AxisView, findAxis, toggled, viewAxis } from './bindings/axis-view.ts';
export {
  bindTheme,
  follow,
  type StoreSnapshot,
  type ThemeActions,
  type ThemeReadings,
  tokenAt,
  toolbarSnapshot,
} from './bindings/binding.ts';
export { cellsOf, MATRIX_ATTRIBUTE, matrixStyles } from './bindings/matrix-layout.ts';
export { stableTheme } from './bindings/same-theme.ts';
export { paintScope, scopeMarks } from './bindings/scope-marks.ts';
export { describeToken, type TokenInfo, warnOfUnknown } from './bindings/token-info.ts';
export type { Marks } from './prepaint/first-paint.ts';
export { themeScript } from './prepaint/script.ts';
export { serverState } from './prepaint/server.ts';
export { listAxes, marksOfTheme, planOf } from './store/plan.ts';
export { createThemeStore } from './store/store.ts';
export { choicesOf, offersSystem, resolveChoices, SYSTEM } from './store/system-choice.ts';
export type { ThemeChoices, ThemeState, ThemeStore, ThemeStoreOptions } from './store/types.ts';
export { createThemeTokens } from './tokens/theme-tokens.ts';
