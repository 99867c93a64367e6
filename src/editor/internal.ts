// What Storybook's panel and preview need of the editor.
export { whyRefused } from './check.ts';
export {
  definitionAt,
  type Edit,
  editKey,
  isOrphan,
  mergeEdits,
  replacedBy,
  themesOf,
  withEdits,
} from './edits.ts';
export { exportCss, exportDtcg } from './export.ts';
export { LINK_PREFIX, linkTo, readLink } from './link.ts';
export type { EditSession, EditState } from './session-types.ts';
export { createEditSession } from './session.ts';
export { isEditList, readStored, storageKey } from './stored-edits.ts';
