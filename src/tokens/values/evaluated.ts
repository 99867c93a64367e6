import type { Json } from '../../data/json.ts';
import type { Tier } from '../model.ts';
import type { Reference } from './references.ts';
import type { Rendered } from './render.ts';
import type { Lookup, Target } from './substitute.ts';

/** What a definition comes to, given the tokens that it refers to. */
export interface Evaluated extends Rendered {
  type: string;
  raw: Json;
  tier: Tier;
  /** The token that the whole value refers to. */
  aliased?: Target;
  /** How it was computed from other tokens, if it was. */
  derivation?: string;
  /** The parts that get a variable of their own, by the end of its name. */
  parts?: Map<string, Rendered>;
}

export interface Surroundings {
  path: string;
  lookup: Lookup;
  /** As `lookup`, but gives nothing for a token that is absent or broken. */
  find: (reference: Reference) => Target | undefined;
  /** Whether any theme has a token at this path, or in the outermost group that it names. */
  hasName: (path: string) => boolean;
  /** The `$type` of the groups around the token. Asked for only when nothing else tells. */
  groupType: () => string | undefined;
}
