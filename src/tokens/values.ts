// How values are written: types, references, quantities and paths. Readers need these before a system exists.
export { bareChannels, referenceTo, toChannels } from './values/bare-channels.ts';
export { codeName, codeUse, isVariableSymbol, languageOfSymbol } from './values/code-name.ts';
export { colorRoleOf } from './values/color-role.ts';
export { fitsType, inferType, typeOfValue } from './values/infer-type.ts';
export { STABILITIES, TIERS } from './values/levels.ts';
export { LIMITS } from './values/limits.ts';
export { magnitudeOf } from './values/magnitude.ts';
export { isDesignValue, isMetadata } from './values/metadata.ts';
export { partsOf } from './values/parts.ts';
export { pathMatcher } from './values/path-filter.ts';
export { ancestorsOf, isPackageFile, isWithin, parentOf, shortPath } from './values/paths.ts';
export { type Place, placeAt } from './values/place.ts';
export { OUT_OF_GAMUT, printValue } from './values/print-value.ts';
export { takesColor, takesMeasure, takesNumber } from './values/property-fit.ts';
export {
  asReference,
  cssOf,
  hasReferences,
  holdsCss,
  pointerTo,
  referencesIn,
} from './values/references.ts';
export { render } from './values/render.ts';
export type { Change } from './values/same-value.ts';
export { quoteValue, TokenError } from './values/token-error.ts';
export { LINE_STYLES } from './values/types/composites.ts';
export { asNumber, numberText } from './values/types/definition.ts';
export { asWeight } from './values/types/fonts.ts';
export {
  canonicalType,
  isTokenType,
  TOKEN_TYPES,
  type TokenType,
  typeLabel,
  typeNamed,
} from './values/types/index.ts';
export { asQuantity } from './values/types/quantities.ts';
export { defaultVariable, variableSegments } from './values/variable-name.ts';
