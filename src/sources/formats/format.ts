import type { TokenscopeConfig } from '../config/types.ts';
import type { FileLoader } from '../files/loader.ts';
import type { Layered, SourceFile } from '../files/source.ts';

/** Why a file is in a format. */
export interface Claim {
  /** A whole sentence, which is the same for all the files that it holds for. */
  evidence: string;
  /** Another format fits nearly as well, so a warning names the option that settles it. */
  isUnsure?: boolean;
  /** No other format could read it, so there is nothing to pin. */
  isCertain?: boolean;
}

/** The files whose evidence counts for one of them. */
export interface Neighbours {
  /** The files of its folder or glob, or else all that the config names one by one. It is among them. */
  source: readonly SourceFile[];
  /** The files of all sources. */
  all: readonly SourceFile[];
  cwd: string;
}

export interface Reading {
  loader: FileLoader;
  config: TokenscopeConfig;
  /** All files in this format, also those that the config lists elsewhere. */
  peers: readonly SourceFile[];
}

/** An input format: it knows its own files, and turns them into layers. */
export interface Format {
  /** As messages name it. */
  label: string;
  claims(file: SourceFile, neighbours: Neighbours): Claim | undefined;
  /** Its files refer to one another, so `read` gets them all, even with another format's listed between them. */
  readsAllAtOnce?: boolean;
  /** The order of its files in a folder means nothing to it, as it has an order of its own. */
  hasOwnOrder?(files: readonly SourceFile[]): boolean;
  /** Reads files that belong together. Diagnostics go to `loader.report`; it never throws for them. */
  read(files: readonly SourceFile[], reading: Reading): Layered | Promise<Layered>;
}
