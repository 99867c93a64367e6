// Answers questions about a system's tokens: what, where, by which name, and what differs.
export { contextsToSee, tokenAcrossThemes, variesBy } from './query/across-themes.ts';
export { compiledFrom, variableDefinition } from './query/compiled-from.ts';
export {
  definitionIn,
  definitionsOf,
  type PlacedDefinition,
  winningDefinitions,
} from './query/definitions.ts';
export type { AxisChange, Difference, TokenChange } from './query/diff/difference.ts';
export { diffSystems } from './query/diff/systems.ts';
export { diffThemes } from './query/diff/themes.ts';
export { type Candidate, tokensForValue, tokensNear } from './query/for-value.ts';
export { imageIn, imageKey, imagePreview, mayBeImage } from './query/images.ts';
export { distinctPaths, inlinedFrom, mappingsOf, withoutMappings } from './query/mappings.ts';
export { pathAdvice } from './query/nearest-path.ts';
export {
  partTargets,
  referencesOf,
  referrersOf,
  refersTo,
  withDependents,
} from './query/references.ts';
export { tokensForPurpose } from './query/search/by-purpose.ts';
export { type Found, originWords, type Search, searchIndex } from './query/search/search.ts';
export { SORT_NAMES, type SortBy, type SortDir, sortTokens } from './query/sort.ts';
export { agreeEverywhere, successorOf } from './query/successor.ts';
export { surfacePaths, type SurfaceStyle, surfaceStyle } from './query/surface.ts';
export { indexTokens, TokenIndex } from './query/token-index.ts';
export {
  hasPath,
  knownPath,
  originOf,
  pathNamed,
  pathOfVariable,
  pathsOf,
  resolveAhead,
  tokensIn,
} from './query/token.ts';
export { type StoryUse, type TokenUse, type Usage, usageOf } from './query/usage.ts';
export { hiddenPartsOf, sameValue } from './values/same-value.ts';
