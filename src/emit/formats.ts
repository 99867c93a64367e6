import type { TokenSystem } from '../tokens/model.ts';
import { BANNER, NOTICE } from './banner.ts';
import { type CssOptions, toCss } from './css/stylesheet.ts';
import { toJson } from './js/json.ts';
import { type JssOptions, toJss } from './js/jss.ts';
import { toTs, type TsOptions } from './js/ts.ts';
import { toScss } from './scss.ts';
import { toTailwind } from './tailwind/theme.ts';

/** The options of every format. */
export type AnyOptions = CssOptions & JssOptions & TsOptions;

export interface OutputFormat {
  emit: (system: TokenSystem, options: AnyOptions) => string;
  /** The options that it follows, beside `axes`. */
  takes: readonly (Exclude<keyof AnyOptions, 'axes'> | 'split')[];
  /** The ends of file names that imply it. */
  extensions: readonly string[];
  /** The first line, where the language has comments. */
  banner?: string;
}

export const OUTPUT_FORMATS = {
  css: {
    emit: toCss,
    takes: ['resolveAliases', 'split', 'layer', 'property', 'media'],
    extensions: ['.css'],
    banner: BANNER,
  },
  // A silent comment, which Sass doesn't copy into the stylesheets that use the file.
  scss: { emit: toScss, takes: ['resolveAliases'], extensions: ['.scss'], banner: `// ${NOTICE}` },
  ts: { emit: toTs, takes: ['lookupsOnly'], extensions: ['.ts', '.mts'], banner: BANNER },
  json: { emit: toJson, takes: [], extensions: ['.json'] },
  jss: { emit: toJss, takes: ['globals'], extensions: ['.js', '.mjs'], banner: BANNER },
  tailwind: { emit: toTailwind, takes: ['resolveAliases'], extensions: [], banner: BANNER },
} satisfies Record<string, OutputFormat>;
