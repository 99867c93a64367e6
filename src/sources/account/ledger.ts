import type { JsonObject } from '../../data/json.ts';
import type { ColorScheme, Decision, Position } from '../../tokens/model.ts';
import type { Layered, Part, SourceFile } from '../files/source.ts';

/** A decision, with the options that would make it without a guess. */
export interface Guess extends Decision {
  /** The axis that it is about. It is not shown if that axis is gone in the end. */
  axis?: string;
  pin?: JsonObject;
}

/** How a file got its format. */
export interface FormatChoice {
  format: string;
  evidence: string;
  /** Whether `formats` could have named another. */
  isGuess: boolean;
  /** The folder that was searched for it. */
  folder?: string;
}

/** One call of a format's reader, and what it gave. */
export interface ReaderRun {
  format: string;
  files: readonly SourceFile[];
  peers: readonly SourceFile[];
  layered: Layered;
}

/** A rule under `prefers-color-scheme` that no theme reads, as it repeats the rule of one. */
interface SchemeRule {
  file: string;
  scheme: ColorScheme;
  declared: { variable: string; value: string; position: Position | undefined }[];
}

/** A class or an attribute that the `css` option lists. */
export interface CssEntry {
  option: string;
  selector: string;
  /** The same, spelt as in `Ledger.marks`. */
  text: string;
}

/** What one load did with the files that it found, beyond what the layers show. */
export class Ledger {
  /** Everything that a reader was given. Each value in these must be accounted for. */
  readonly sources = new Set<SourceFile>();
  readonly runs: ReaderRun[] = [];
  readonly formats = new Map<string, FormatChoice>();
  /** File → why it was not read. */
  readonly passedOver = new Map<string, string>();
  /** File → the folder or glob in which only its name gives it a place. */
  readonly unordered = new Map<string, object>();
  readonly guesses: Guess[] = [];
  /** Options that would change the reading for the better, which `init` writes. */
  readonly offers: JsonObject[] = [];

  /** What a diagnostic has accounted for. */
  readonly leftOut: Part[] = [];
  /** Objects that say how to read tokens, such as `$themes`, and hold none. */
  readonly settings = new Set<unknown>();
  /** Declarations that a later one replaces before any theme is chosen. */
  readonly replaced = new Set<object>();
  readonly schemeRules: SchemeRule[] = [];
  /** Declarations of custom properties that belong to components. */
  readonly ofComponents = new Set<object>();
  /** Every custom property that a stylesheet sets, token or not. */
  readonly declared = new Set<string>();
  /** Empty until a stylesheet is read. */
  cssEntries: readonly CssEntry[] = [];
  /** What `cssEntries` are checked against: each spelling of the classes and attributes in rules with custom properties. */
  readonly marks = new Set<string>();

  /** Notes how an axis was found. `pin` has the options that would make it without a guess. */
  noteAxis(axis: string, evidence: string, pin?: JsonObject): void {
    this.guesses.push({ about: 'axis', axis, choice: axis, evidence, pin });
  }
}
