import { realpathSync } from 'node:fs';
import { sep } from 'node:path';
import {
  fileMatcher,
  isInstalled,
  ownFilesIn,
  relativePath,
  type TokenscopeConfig,
} from '../../sources/index.ts';
import { isCode } from '../scan/scan.ts';

/**
 * What a file is to the index. The uses in `own` code and in a `library`'s stylesheets count, and
 * only the first is linted. What is `aside` only tells what is defined, and where imports lead.
 */
export type Standing = 'own' | 'library' | 'aside';

export function realPath(path: string): string | undefined {
  try {
    return realpathSync.native(path);
  } catch {
    return undefined;
  }
}

/** The code that the config asks for. */
export interface Scope {
  listed: Set<string>;
  /** Of a file that is listed, or that an import leads to. */
  standingOf(path: string): Standing;
  /** Whether a new file would be listed. */
  takes(path: string): boolean;
  /** Whether a folder can hold no such file. */
  skips(folder: string): boolean;
}

async function globbed(root: string, include: string[]): Promise<string[]> {
  const { glob } = await import('tinyglobby');
  const lists = include.map((pattern) =>
    glob(pattern, {
      cwd: root,
      absolute: true,
      ignore: pattern.includes('node_modules') ? [] : ['**/node_modules/**'],
    }),
  );
  return (await Promise.all(lists))
    .flat()
    .flatMap((path) => realPath(path) ?? [])
    .sort();
}

export async function scopeOf(root: string, usage: TokenscopeConfig['usage']): Promise<Scope> {
  const { include, exclude = [] } = usage || {};
  const patterns = [include ?? []].flat();
  const wanted = patterns.filter((pattern) => !pattern.startsWith('!'));
  const unwanted = [
    exclude,
    patterns.flatMap((pattern) => /^!(.*)/.exec(pattern)?.[1] ?? []),
  ].flat();
  const [own, isIncluded, isExcluded] = await Promise.all([
    ownFilesIn(root),
    fileMatcher(wanted),
    fileMatcher(unwanted),
  ]);
  const excludes = (path: string) => unwanted.length > 0 && isExcluded(relativePath(root, path));
  const fits = (path: string) =>
    isCode(path) && !excludes(path) && (include !== undefined || !/\.min\.\w+$/.test(path));
  const listed = new Set(
    (include === undefined ? own.list() : await globbed(root, wanted)).filter(fits),
  );
  return {
    listed,
    standingOf(path) {
      if (listed.has(path)) return 'own';
      if (include !== undefined || excludes(path)) return 'aside';
      if (isInstalled(path)) return 'library';
      // Another package of the workspace.
      return path.startsWith(root + sep) ? 'aside' : 'own';
    },
    takes: (path) =>
      fits(path) &&
      (include === undefined ? !own.skips(path, false) : isIncluded(relativePath(root, path))),
    skips: (folder) => own.skips(folder, true),
  };
}
