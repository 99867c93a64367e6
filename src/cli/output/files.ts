import { existsSync, readFileSync, realpathSync, rmSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { INDEX_FILE } from '../../emit/index.ts';
import { type Project, writeIfChanged } from '../../project/index.ts';
import { isGenerated, relativePath } from '../../sources/index.ts';
import { UsageError } from '../terminal.ts';

const shown = (path: string) => relativePath(process.cwd(), path);
const real = (path: string) => (existsSync(path) ? realpathSync(path) : path);

/** Writes files by path, after checking that all of them can be. Tells whether anything changed. */
export function writeFiles(outputs: ReadonlyMap<string, string>, project: Project): boolean {
  const sources = new Set([...project.inputs().paths].map(real));
  for (const path of outputs.keys()) {
    if (sources.has(real(resolve(path)))) {
      throw new UsageError(
        `${shown(path)} is one of the sources, and would be overwritten. Choose another --out.`,
      );
    }
    if (existsSync(path) && !statSync(path).isFile()) {
      throw new UsageError(
        `${shown(path)} is not a file. Give --out a file's name, or add --split for a folder.`,
      );
    }
  }
  return [...outputs].map(([path, text]) => writeIfChanged(path, text)).includes(true);
}

/** Writes a split sheet, and removes the files that only the previous index imported. */
export function writeFolder(
  folder: string,
  outputs: ReadonlyMap<string, string>,
  project: Project,
): boolean {
  if (existsSync(folder) && !statSync(folder).isDirectory()) {
    throw new UsageError(`${shown(folder)} is a file. With --split, give --out a folder.`);
  }
  const paths = new Map([...outputs].map(([name, text]) => [join(folder, name), text]));
  const foreign = [...paths.keys()].find((path) => existsSync(path) && !isGenerated(path));
  if (foreign) {
    throw new UsageError(
      `${shown(foreign)} was not written by Tokenscope, and would be overwritten. Give --out a folder of its own.`,
    );
  }
  const index = join(folder, INDEX_FILE);
  const previous = existsSync(index) ? readFileSync(index, 'utf8') : '';
  const changed = writeFiles(paths, project);
  // Where file names have no case, a respelt set is still the same file.
  const kept = new Set([...outputs.keys()].map((name) => name.toLowerCase()));
  for (const [, name = ''] of previous.matchAll(/^@import ["']\.\/([^"'/\\]+)["'];/gm)) {
    if (!kept.has(name.toLowerCase()) && isGenerated(join(folder, name)))
      rmSync(join(folder, name));
  }
  return changed;
}
