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
  inScope,
  placeOf,
  serverSnapshot,
  snapshotOf,
  type StoreSnapshot,
  type ThemeActions,
  type ThemeReadings,
  tokenAt,
  toolbarSnapshot,
} from './bindings/binding.ts';
export { cellsOf, MATRIX_ATTRIBUTE, matrixStyles } from './bindings/matrix-layout.ts';
export { stableTheme } from './bindings/same-theme.ts';
export { paintScope, scopeMarks } from './bindings/scope-marks.ts';
export {
  lookOf,
  setupInScope,
  surfaceOf,
  themeInScope,
  type ThemeScopeOptions,
} from './bindings/scope.ts';
export { describeToken, warnOnce, type TokenInfo, warnOfUnknown } from './bindings/token-info.ts';
export { FORCED_META, type Marks, type PlannedAxis } from './prepaint/first-paint.ts';
export { themeScript, type ThemeScriptOptions } from './prepaint/script.ts';
export { serverState } from './prepaint/server.ts';
export {
  checkChoices,
  isSameState,
  listAxes,
  marksOfTheme,
  planOf,
  prefixOf,
  stateFor,
  validChoices,
} from './store/plan.ts';
export { createThemeStore, openStore } from './store/store.ts';
export { type Changes, type Choices, createUserChoices } from './store/user-choices.ts';

export type { ThemeChoices, ThemeState, ThemeStore, ThemeStoreOptions } from './store/types.ts';
export { createThemeTokens } from './tokens/theme-tokens.ts';
