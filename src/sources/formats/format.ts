import type { TokenscopeConfig } from '../config/types.ts';
import type { FileLoader } from '../files/loader.ts';
import type { Layered, SourceFile } from '../files/source.ts';

/** `likely` gets a warning that names the option which settles it. */
export type Claim = 'sure' | 'likely' | undefined;

/** An input format: it knows its own files, and turns them into layers. */
export interface Format {
  /** As messages name it. */
  label: string;
  /** Whether a file is in this format. `neighbours` are all the files of its source, itself too. */
  claims(file: SourceFile, neighbours: readonly SourceFile[]): Claim;
  /** Its files explain one another, so a file of another format must not part them. */
  readsAllAtOnce?: boolean;
  /** Reads files that belong together. Diagnostics go to `loader.report`; it never throws for them. */
  read(
    files: readonly SourceFile[],
    loader: FileLoader,
    config: TokenscopeConfig,
  ): Layered | Promise<Layered>;
}
