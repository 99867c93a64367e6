import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { isJsonObject } from '../../data/json.ts';

const MANAGERS = [
  { lockfile: 'package-lock.json', add: 'npm install -D', run: 'npx' },
  { lockfile: 'pnpm-lock.yaml', add: 'pnpm add -D', run: 'pnpm' },
  { lockfile: 'yarn.lock', add: 'yarn add -D', run: 'yarn' },
  { lockfile: 'bun.lock', add: 'bun add -d', run: 'bunx' },
  { lockfile: 'bun.lockb', add: 'bun add -d', run: 'bunx' },
] as const;

/** A folder, and each one above it. */
export function upFrom(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...upFrom(dirname(folder))];
}

/** The commands of the package manager whose lockfile is nearest. */
export function packageManager(root: string): { add: string; run: string } {
  const found = upFrom(root).flatMap((folder) =>
    MANAGERS.filter(({ lockfile }) => existsSync(join(folder, lockfile))),
  );
  return found[0] ?? MANAGERS[0];
}

function manifest(folder: string): unknown {
  try {
    return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  } catch {
    return undefined;
  }
}

export function installedVersion(name: string, from: string): string | undefined {
  const found = upFrom(from)
    .map((folder) => manifest(join(folder, 'node_modules', name)))
    .find(isJsonObject);
  return found && typeof found.version === 'string' ? found.version : undefined;
}

/** Installed or declared: Yarn's Plug'n'Play has no node_modules to look in. */
export function hasPackage(name: string, from: string): boolean {
  const declares = (data: unknown) =>
    isJsonObject(data) &&
    [data.dependencies, data.devDependencies].some((list) => isJsonObject(list) && name in list);
  return installedVersion(name, from) !== undefined || upFrom(from).map(manifest).some(declares);
}

/** The packages that a project depends on and that are links into its own workspace, by name. */
export function workspacePackages(root: string): { name: string; folder: string }[] {
  const data = manifest(root);
  const lists = isJsonObject(data)
    ? [data.dependencies, data.devDependencies, data.peerDependencies]
    : [];
  const names = new Set(lists.flatMap((list) => (isJsonObject(list) ? Object.keys(list) : [])));
  return [...names].flatMap((name) => {
    const link = upFrom(root)
      .map((folder) => join(folder, 'node_modules', name))
      .find((path) => existsSync(path));
    const folder = link && realpathSync(link);
    // pnpm links every package, but those that it has fetched lie in a node_modules too.
    return folder && name !== 'tokenscope' && !folder.split(sep).includes('node_modules')
      ? { name, folder }
      : [];
  });
}
