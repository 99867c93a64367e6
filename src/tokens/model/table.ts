// Resolved tokens, for an app that ships no resolver.
import type { Axis, Token, TokenData } from './core.ts';

/** A token in some themes. What it lacks is its alias's, or else the default. */
export interface TableEntry extends Partial<
  Omit<Token, 'path' | 'variable' | 'file' | 'extensions'>
> {
  /** Indexes into `TokenTable.regions`. */
  in: number[];
  /** An index into `TokenTable.files`. */
  file: number;
  /** The token that has its type and value. */
  alias?: string;
}

/** What the resolver makes of every token, as plain JSON that can be read without it. */
export interface TokenTable {
  axes: Axis[];
  settings: TokenData['settings'];
  /** Sets of themes: by axis, the contexts that one allows. */
  regions: Record<string, string[]>[];
  files: string[];
  /** The variable is left out where it is the path's usual one. */
  tokens: [path: string, entries: TableEntry[], variable?: string][];
}
