// Axes, themes and sets of themes: their names, ids, colour schemes and attributes.
export {
  attributesOfAxis,
  classesOf,
  domValue,
  idAttribute,
  STORY_ATTRIBUTE,
  WRAPPER_ATTRIBUTE,
} from './themes/attributes.ts';
export {
  checkTheme,
  completeTheme,
  contextOf,
  describeContexts,
  describeTheme,
  knownPart,
  singleSwitches,
} from './themes/choices.ts';
export { encodeName, parseThemeId, themeId } from './themes/ids.ts';
export { readMatrixAxes } from './themes/matrix-axes.ts';
export {
  contextsInScheme,
  invertTheme,
  schemeOfContext,
  schemeOfTheme,
  themeInScheme,
} from './themes/schemes.ts';
export { lightDarkAxis, queriedScheme } from './themes/browser-scheme.ts';
export { covers, spaceOf, ThemeSpace } from './themes/space.ts';
export { stylesheetAxes, wrapperSelectors } from './themes/stylesheet-marks.ts';
export {
  choicesOf,
  offersSystem,
  resolveChoices,
  startOf,
  startsAtSystem,
  SYSTEM,
} from './themes/system-choice.ts';
