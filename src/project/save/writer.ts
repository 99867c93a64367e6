import type { Json } from '../../data/json.ts';
import type { Splice } from '../../sources/index.ts';
import type { Token, TokenSystem } from '../../tokens/model.ts';
import type { PlacedDefinition } from '../../tokens/query.ts';
import { Refusal } from './refusal.ts';
import type { OpenFile } from './writable.ts';

/** A new value for the token of one definition. */
export interface Change {
  system: TokenSystem;
  target: PlacedDefinition;
  /** The token as it is, and as it is to be. */
  before: Token | undefined;
  after: Token;
  value: Json;
}

/** One change to a file. An addition to data is worked out last, on the text as it then is, since two may add to one group. */
export interface Step {
  file: OpenFile;
  splices: Splice[] | ((text: string) => Splice[]);
}

/** Changes the values in one file. */
export interface Writer {
  replace(change: Change): Step;
  /** Adds a definition beside those of one rule or document, which are its `neighbours`. */
  add(change: Change, neighbours: readonly PlacedDefinition[]): Step;
}

/** Where a definition's value stands in the text. */
export function spanOf(file: OpenFile, target: PlacedDefinition): { start: number; end: number } {
  const { offsets } = target.locate() ?? {};
  if (offsets) return { start: file.inText(offsets.start), end: file.inText(offsets.end) };
  throw new Refusal(
    `Its value is not written out in one place of ${file.file}: it is computed there, shared, or defined twice. Change it in the file, or export the edit.`,
  );
}

/** The first of some definitions whose value has a place. */
export const firstPlaced = (all: readonly PlacedDefinition[]): PlacedDefinition | undefined =>
  all.find((one) => one.locate()?.offsets);
