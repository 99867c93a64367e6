import type { Diagnostic, TokenDocument } from './model.ts';

/** A diagnostic before its line is looked up, which only the side that read the file can do. */
export interface Fault extends Pick<Diagnostic, 'severity' | 'code' | 'message'> {
  path: string;
  document: TokenDocument;
  /** The token or group as `document` names it: for an inherited token, not `path`. */
  written: string;
  /** Keys from there down to the fault, such as `['$value', 'color']`. */
  keys: readonly (string | number)[];
}
