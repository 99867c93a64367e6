import type { Diagnostic, Explanation, TokenSystem } from '../tokens/model.ts';
import type { FoundConfig } from './config-file.ts';

/** A project after one load. */
export interface ProjectState extends FoundConfig {
  system: TokenSystem;
  /** Errors that a save brought in. What they would have cost is kept as it was before. */
  stale: Diagnostic[];
  /** How the files were read. */
  explain: () => Explanation;
  /** The image files that tokens name, as data URLs. */
  images: Record<string, string>;
}
