import type { Loaded } from '../sources/index.ts';
import type { Diagnostic, TokenSystem } from '../tokens/model.ts';
import type { FoundConfig } from './config-file.ts';

/** What a load gives beside the tokens. It is kept while later loads fail. */
export type LoadedState = FoundConfig & Pick<Loaded, 'explain' | 'images' | 'declared'>;

/** A project after one load. */
export interface ProjectState extends LoadedState {
  system: TokenSystem;
  /** Errors that a save brought in. What they would have cost is kept as it was before. */
  stale: Diagnostic[];
}
