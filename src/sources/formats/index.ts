import { css } from './css/css.ts';
import { dtcg } from './dtcg.ts';
import { figma } from './figma/index.ts';
import type { Format } from './format.ts';
import { plain } from './plain.ts';
import { styleDictionary } from './style-dictionary.ts';
import { tokensStudio } from './tokens-studio/index.ts';

/** By their names in the config's `formats`. The first to claim a file reads it. */
export const FORMATS = {
  css,
  figma,
  'tokens-studio': tokensStudio,
  'style-dictionary': styleDictionary,
  dtcg,
  plain,
} satisfies Record<string, Format>;
