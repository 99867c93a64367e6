import type { Observable } from '../data/observable.ts';
import type { Edit } from './edits.ts';
import type { SavedSet } from './stored-edits.ts';

export interface EditState {
  edits: readonly Edit[];
  saved: readonly SavedSet[];
  canUndo: boolean;
  canRedo: boolean;
  /** A link's edits, which wait for the visitor's answer because they have edits of their own. */
  offer?: readonly Edit[];
  /** Why the edits are not stored, or a link was refused. In full sentences. */
  problem?: string;
}

/** Edits with their history, kept in storage. */
export interface EditSession extends Observable<EditState> {
  /** Calls in a row with the same `gesture`, such as one drag of a picker, are one step to undo. */
  put: (edit: Edit, gesture?: unknown) => void;
  remove: (edit: Edit) => void;
  clear: () => void;
  replace: (edits: readonly Edit[], gesture?: unknown) => void;
  undo: () => void;
  redo: () => void;
  /** Saves the edits under a name, in place of any set of that name. */
  save: (name: string) => void;
  /** Replaces the edits with a saved set, as one step to undo. */
  load: (name: string) => void;
  forget: (name: string) => void;
  /** Takes a link's edits: at once if there are none to lose, and else as an `offer`. */
  propose: (edits: readonly Edit[]) => void;
  answer: (choice: 'replace' | 'add' | 'decline') => void;
  /** Shows a problem, or with no text dismisses it. */
  showProblem: (problem?: string) => void;
}
