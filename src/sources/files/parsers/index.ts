import { extname } from 'node:path';
import type { Container } from './parser.ts';
import { parseCss } from './css.ts';
import { parseJson } from './json.ts';
import { parseModule } from './module.ts';
import { parseYaml } from './yaml.ts';

const CONTAINERS = new Map<string, Container>([
  ['.json', parseJson],
  ['.jsonc', parseJson],
  ['.json5', parseJson],
  ['.tokens', parseJson],
  ['.yaml', parseYaml],
  ['.yml', parseYaml],
  ['.css', parseCss],
  ...['.js', '.mjs', '.cjs', '.ts', '.mts', '.cts'].map(
    (extension) => [extension, parseModule] as const,
  ),
]);

export const EXTENSIONS = [...CONTAINERS.keys()];

/** The parser for a file, by its extension in any letter case. */
export function containerOf(path: string): Container | undefined {
  return CONTAINERS.get(extname(path).toLowerCase());
}
