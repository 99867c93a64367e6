import { existsSync, readdirSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, isAbsolute, join, resolve } from 'node:path';
import { didYouMean } from '../../text/suggest.ts';

export function isRemote(specifier: string): boolean {
  return /^([a-z][a-z\d+.-]+:)?\/\//i.test(specifier);
}

export function remoteMessage(specifier: string): string {
  return `"${specifier}" is remote, and nothing is ever fetched. Save the file in the project, or install it as a package.`;
}

const requireFrom = (folder: string) => createRequire(join(folder, 'noop.js'));

/** What a specifier names in `node_modules`, whatever the package's `exports` say. */
export function inNodeModules(specifier: string, folder: string): string | undefined {
  return requireFrom(folder)
    .resolve.paths(specifier)
    ?.map((modules) => join(modules, specifier))
    .find((path) => existsSync(path));
}

function inPackage(specifier: string, folder: string): string | undefined {
  // Token packages often leave their files, and always their folders, out of `exports`.
  const direct = inNodeModules(specifier, folder);
  if (direct && !existsSync(join(direct, 'package.json'))) return direct;
  try {
    const resolved = requireFrom(folder).resolve(specifier);
    return isAbsolute(resolved) ? resolved : direct;
  } catch {
    return direct;
  }
}

/** The file or folder that a path from `folder`, or else a package specifier, names. */
export function findPath(specifier: string, folder: string): string | undefined {
  const local = [specifier, specifier.replaceAll('\\', '/')].map((path) => resolve(folder, path));
  const isBare = /^[^./\\]/.test(specifier) && !isAbsolute(specifier);
  return (
    local.find((path) => existsSync(path)) ?? (isBare ? inPackage(specifier, folder) : undefined)
  );
}

/** What to do about a path that does not exist: most likely, to spell it as its neighbour. */
export function adviceForMissing(path: string): string {
  let neighbours: string[] = [];
  try {
    neighbours = readdirSync(dirname(path));
  } catch {
    // The folder is missing too.
  }
  return didYouMean(basename(path), neighbours).trim() || 'Correct the path, or create the file.';
}

/** Whether a path is a file or a folder. Nothing if it is not there, or leads through a file. */
export function kindOf(path: string): 'file' | 'folder' | undefined {
  if (!existsSync(path)) return undefined;
  return statSync(path).isDirectory() ? 'folder' : 'file';
}
