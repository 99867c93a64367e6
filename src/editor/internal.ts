// What Storybook's panel and preview need of the editor.
export { whyRefused } from './check.ts';
export {
  byWidth,
  definitionAt,
  type Edit,
  editAt,
  editKey,
  editsEverywhere,
  isOrphan,
  mergeEdits,
  plainEdits,
  replacedBy,
  themesOf,
  withEdits,
} from './edits.ts';
export { exportCss, exportDtcg } from './export.ts';
export { isShallow, LINK_PREFIX, linkTo, readLink } from './link.ts';
export { compositeToEdit } from './parts.ts';
export type { Hunk, SaveResult } from './save-types.ts';
export type { EditSession, EditState } from './session-types.ts';
export { createEditSession } from './session.ts';
export { isEditList, readStored, storageKey } from './stored-edits.ts';
