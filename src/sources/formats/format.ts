import type { TokenscopeConfig } from '../config/types.ts';
import type { FileLoader } from '../files/loader.ts';
import type { Layered, SourceFile } from '../files/source.ts';

/** How sure a format is of a file. With `likely`, a warning names the option that settles it. */
export type Claim = 'sure' | 'likely' | undefined;

/** An input format: it knows its own files, and turns them into layers. */
export interface Format {
  /** As messages name it. */
  label: string;
  /** Whether a file is in this format. `neighbours` are all the files of its source, itself too. */
  claims(file: SourceFile, neighbours: readonly SourceFile[]): Claim;
  /** Its files refer to one another, so `read` gets them all, even with another format's listed between them. */
  readsAllAtOnce?: boolean;
  /** Reads files that belong together. Diagnostics go to `loader.report`; it never throws for them. */
  read(
    files: readonly SourceFile[],
    loader: FileLoader,
    config: TokenscopeConfig,
  ): Layered | Promise<Layered>;
}
