import { extname } from 'node:path';
import { parseCss } from './css.ts';
import { parseJson } from './json.ts';
import { parseModule } from './module.ts';
import type { Parser } from './parser.ts';
import { parseStyleSource } from './style-source.ts';
import { parseYaml } from './yaml.ts';

const PARSERS = new Map<string, Parser>([
  ['.json', parseJson],
  ['.jsonc', parseJson],
  ['.json5', parseJson],
  ['.tokens', parseJson],
  ['.yaml', parseYaml],
  ['.yml', parseYaml],
  ['.css', parseCss],
  ['.scss', parseStyleSource],
  ['.sass', parseStyleSource],
  ['.less', parseStyleSource],
  ...['.js', '.mjs', '.cjs', '.ts', '.mts', '.cts'].map(
    (extension) => [extension, parseModule] as const,
  ),
]);

export const EXTENSIONS = [...PARSERS.keys()];

/** The parser for a file, by its extension in any letter case. */
export function parserOf(path: string): Parser | undefined {
  return PARSERS.get(extname(path).toLowerCase());
}
