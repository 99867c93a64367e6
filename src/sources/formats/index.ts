import { dtcg } from './dtcg.ts';
import type { Format } from './format.ts';
import { plain } from './plain.ts';
import { styleDictionary } from './style-dictionary.ts';

/** By their names in the config's `formats`. The first to claim a file reads it. */
export const FORMATS = {
  'style-dictionary': styleDictionary,
  dtcg,
  plain,
} satisfies Record<string, Format>;

export type FormatName = keyof typeof FORMATS;
