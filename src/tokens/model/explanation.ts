// How a project's files were read.
import type { JsonObject } from '../../data/json.ts';

/** One choice that was made in reading the files. */
export interface Decision {
  about: 'format' | 'axis' | 'source';
  choice: string;
  evidence: string;
}

/** How many values win in some theme, are overridden in all, and are left out. */
export interface ValueCounts {
  win: number;
  overridden: number;
  leftOut: number;
}

export interface Explanation {
  files: ({ file: string; format: string } & ValueCounts)[];
  passedOver: { file: string; reason: string }[];
  decisions: Decision[];
  /** `ofComponents` counts the custom properties that the rules of components set. */
  values: ValueCounts & { ofComponents: number };
  /** The options that give this reading with no guess. */
  config: JsonObject;
}
