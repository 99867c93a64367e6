import { less, sass } from './compiled/index.ts';
import { css } from './css/index.ts';
import { dtcg } from './dtcg/index.ts';
import { figma } from './figma/index.ts';
import type { Format } from './format.ts';
import { plain } from './plain/index.ts';
import { styleDictionary } from './style-dictionary/index.ts';
import { themeObject } from './theme-object/index.ts';
import { tokensStudio } from './tokens-studio/index.ts';

/** By their names in the config's `formats`. The first to claim a file reads it. */
export const FORMATS = {
  css,
  sass,
  less,
  'theme-object': themeObject,
  figma,
  'tokens-studio': tokensStudio,
  'style-dictionary': styleDictionary,
  dtcg,
  plain,
} satisfies Record<string, Format>;

export type FormatName = keyof typeof FORMATS;

export const FORMAT_NAMES = Object.keys(FORMATS) as FormatName[];
