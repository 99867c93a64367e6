import { extname } from 'node:path';
import type { Container } from './container.ts';
import { parseJson } from './json.ts';

const CONTAINERS = new Map<string, Container>([
  ['.json', parseJson],
  ['.jsonc', parseJson],
  ['.json5', parseJson],
  ['.tokens', parseJson],
]);

export const EXTENSIONS = [...CONTAINERS.keys()];

/** The parser for a file, by its extension in any letter case. */
export function containerOf(path: string): Container | undefined {
  return CONTAINERS.get(extname(path).toLowerCase());
}
