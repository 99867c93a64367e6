// Where a project's code reads its tokens.
import type { Diagnostic } from './core.ts';

/** The tokens that one name in code stands for. */
export interface Reading {
  paths: string[];
  /** The name is built at run time, so the code may read any of them or none. */
  isPossible?: boolean;
}

/** Where a project's code reads its tokens, as plain JSON. It holds no text of the code. */
export interface UsageReport {
  readings: Reading[];
  /** Relative to the project. */
  files: string[];
  /** With indexes into `readings` and `files`. */
  places: [reading: number, file: number, line: number, column: number][];
  /** `reach` is an index into `reaches`. */
  stories: (Story & { reach: number })[];
  /** Each lists the readings in all the code that some stories import. */
  reaches: number[][];
  /** The readings in global styles, which no story imports for itself and any may show. */
  global: number[];
  /** Tokens that a compiler works out from others, which their values do not tell. */
  computed: [path: string, from: string][];
  /** The files that could not be read or parsed. */
  notes: Diagnostic[];
  /** A file's address, with `{file}` and `{line}` to fill in. */
  sourceUrl?: string;
}

/** The report as a page has it. It is `off` where the config leaves it out. */
export type UsageState =
  | { status: 'ready'; report: UsageReport }
  | { status: 'loading' | 'off' | 'failed'; report?: undefined };

export interface Story {
  /** Relative to the project. */
  file: string;
  name: string;
  /** Only Storybook knows these. */
  id?: string;
  title?: string;
}
