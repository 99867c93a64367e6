// A system with some definitions replaced in some themes, and the CSS for just that difference.
export { resultsOfPatch, rulesOfPatch, variablesOfPatch } from './patch/difference.ts';
export { patch, type Replacement } from './patch/replace.ts';
export { withEarlierDefinitions } from './patch/restore.ts';
export { rulesOfRevision } from './patch/revision.ts';
export { type ContextValues, withContextValues, withValues } from './patch/run-time.ts';
