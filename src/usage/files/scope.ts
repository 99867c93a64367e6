import { existsSync, realpathSync } from 'node:fs';
import { dirname, join, resolve, sep } from 'node:path';
import {
  dependenciesIn,
  fileMatcher,
  isInstalled,
  manifestIn,
  type GlobFolder,
  type OwnFiles,
  ownFilesIn,
  relativePath,
  upFrom,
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
  /** Where a new file would be listed. */
  folders: GlobFolder[];
}

/** What git ignores is left out, unless the pattern itself starts in it, as `dist/**` does. */
async function globbed(root: string, pattern: string, own: OwnFiles): Promise<string[]> {
  const [{ glob }, { default: picomatch }] = await Promise.all([
    import('tinyglobby'),
    import('picomatch'),
  ]);
  const base = resolve(root, picomatch.scan(pattern).base);
  const isNamed = (path: string) => path === base || own.skips(base, true);
  const found = await glob(pattern, {
    cwd: root,
    absolute: true,
    ignore: pattern.includes('node_modules') ? [] : ['**/node_modules/**'],
  });
  return found
    .map((path) => resolve(path))
    .filter((path) => !path.startsWith(root + sep) || isNamed(path) || !own.skips(path, false))
    .flatMap((path) => realPath(path) ?? []);
}

/** The packages of the workspace that the project depends on, and that hold some of these files. */
export function packagesHolding(root: string, paths: readonly string[]): string[] {
  const folders = paths.flatMap((given) => {
    const path = realPath(given);
    if (!path || isInstalled(path) || path.startsWith(root + sep)) return [];
    const folder = upFrom(dirname(path)).find((one) => existsSync(join(one, 'package.json')));
    return folder && !root.startsWith(folder + sep) ? folder : [];
  });
  const isUsed = (folder: string) =>
    dependenciesIn(root).some((name) => name === manifestIn(folder)?.name);
  return [...new Set(folders)].filter(isUsed).sort();
}

/** Without `include`, it is the code of the project, and of `packages`. */
export async function scopeOf(
  root: string,
  packages: readonly string[],
  usage: TokenscopeConfig['usage'],
): Promise<Scope> {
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
  const homes = [{ path: root, own }];
  for (const path of include === undefined ? packages : [])
    homes.push({ path, own: await ownFilesIn(path) });
  const found =
    include === undefined
      ? homes.flatMap((home) => home.own.list())
      : (await Promise.all(wanted.map((pattern) => globbed(root, pattern, own)))).flat().sort();
  const listed = new Set(found.filter(fits));
  return {
    listed,
    standingOf(path) {
      if (listed.has(path)) return isInstalled(path) ? 'library' : 'own';
      if (include !== undefined || excludes(path)) return 'aside';
      if (isInstalled(path)) return 'library';
      // Another package of the workspace.
      return path.startsWith(root + sep) ? 'aside' : 'own';
    },
    folders: homes.map((home) => ({
      path: home.path,
      matches: (path) =>
        fits(path) &&
        (include === undefined
          ? !home.own.skips(path, false)
          : isIncluded(relativePath(root, path))),
      skips: (folder) => home.own.skips(folder, true),
    })),
  };
}
