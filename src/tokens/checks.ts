// What is wrong with a system: diagnostics, contrast, and the team's own rules.
export { newContrastFailures, type NewFailure, readableColor } from './checks/contrast-changes.ts';
export { explainSkip } from './checks/contrast-diagnostics.ts';
export {
  checkContrast,
  type ContrastCheck,
  contrastIn,
  type Measured,
  MOST_CASES,
} from './checks/contrast.ts';
export { countsText, valuesText } from './checks/counts.ts';
export { diagnose } from './checks/diagnose.ts';
export { diagnosticText, isFileError, losesTokens, placeOf } from './checks/diagnostic.ts';
export { type Foldable, foldDiagnostics, unfold } from './checks/fold.ts';
export { whyPatchFails } from './checks/patch-errors.ts';
