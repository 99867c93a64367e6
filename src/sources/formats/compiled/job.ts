// What passes between the reader and the thread that runs a compiler. All paths are absolute.

export interface Job {
  /** The compiler's main file. */
  compiler: string;
  /** The files to import, one after another. */
  files: string[];
  /** Further Sass modules whose variables are wanted. One of `files` loads each. */
  modules: string[];
  /** Where imports are looked for. */
  folders: string[];
  /** Import → its file, for those that only a bundler's rules would find. */
  known: Record<string, string>;
  wantsMap: boolean;
  /** By path, the text of each file, where some are not what the disk has. */
  texts?: Record<string, string>;
  /** For Less. */
  options?: object;
}

/** CSS text, or a map's entries with the code that looks each up. `null` has no value, and `false` is no CSS value. */
export type Value = string | null | false | { key: string; code: string; value: Value }[];

export interface Compiled {
  /** The variables of the files, and then those of each module. */
  scopes: [name: string, value: Value][][];
  css: string;
  map?: string;
  /** Every file that the compiler read. */
  loaded: string[];
}

export interface Failure {
  error: string;
  /** It was stopped at the time limit. */
  isLate?: boolean;
  path?: string;
  line?: number;
  column?: number;
}

export type Compile = (job: Job, require: NodeJS.Require) => Promise<Compiled | Failure>;
