export type { Edit as TokenEdit } from './edits.ts';
export {
  createTokenEditor,
  type TokenEditor,
  type TokenEditorOptions,
  type TokenEditorState,
} from './token-editor.ts';
