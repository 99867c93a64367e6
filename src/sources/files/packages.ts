// Where a file lies among packages and folders.
import { existsSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { isJsonObject, type JsonObject } from '../../data/json.ts';
import { parseJson } from './parsers/json.ts';
import { readText } from './read-text.ts';
import { UnreadableFile } from './source.ts';

/** Whether an absolute path lies in an installed package. */
export const isInstalled = (path: string): boolean => path.split(sep).includes('node_modules');

/** A folder, and each one above it. */
export function upFrom(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...upFrom(dirname(folder))];
}

/** A folder's `package.json`, if it has one that can be read. */
export function manifestIn(folder: string): JsonObject | undefined {
  const path = join(folder, 'package.json');
  try {
    const value = existsSync(path) && parseJson(readText(path).text).value;
    return isJsonObject(value) ? value : undefined;
  } catch (error) {
    if (error instanceof UnreadableFile) return undefined;
    throw error;
  }
}

/** The names of the packages that a folder's `package.json` depends on in any way. */
export function dependenciesIn(folder: string): string[] {
  const { dependencies, devDependencies, peerDependencies } = manifestIn(folder) ?? {};
  return [
    ...new Set(
      [dependencies, devDependencies, peerDependencies].flatMap((list) => Object.keys(list ?? {})),
    ),
  ];
}
