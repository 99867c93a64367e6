import type { Edit } from './edits.ts';

/** Some lines of a file, before and after. */
export interface Hunk {
  /** The token that they change. */
  path: string;
  /** Relative to the project. */
  file: string;
  line: number;
  before: string[];
  after: string[];
}

/** What saving some edits does, or would do. */
export interface SaveResult {
  /** The edits that the files take. One may change no line. */
  saved: Edit[];
  refused: { edit: Edit; reason: string }[];
  hunks: Hunk[];
  /** How many other tokens change with them. */
  followers: number;
  /** What else a reader should know, in full sentences. */
  notes: string[];
  /** Stands for these files and these changes. A save that is given it writes only if both are still the same. */
  hash: string;
}
