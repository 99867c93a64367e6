import { existsSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { dependenciesIn, isInstalled, manifestIn, upFrom } from '../../sources/index.ts';

const MANAGERS = [
  { lockfile: 'package-lock.json', add: 'npm install -D', run: 'npx' },
  { lockfile: 'pnpm-lock.yaml', add: 'pnpm add -D', run: 'pnpm' },
  { lockfile: 'yarn.lock', add: 'yarn add -D', run: 'yarn' },
  { lockfile: 'bun.lock', add: 'bun add -d', run: 'bunx' },
  { lockfile: 'bun.lockb', add: 'bun add -d', run: 'bunx' },
] as const;

/** The commands of the package manager whose lockfile is nearest. */
export function packageManager(root: string): { add: string; run: string } {
  const found = upFrom(root).flatMap((folder) =>
    MANAGERS.filter(({ lockfile }) => existsSync(join(folder, lockfile))),
  );
  return found[0] ?? MANAGERS[0];
}

export function installedVersion(name: string, from: string): string | undefined {
  const found = upFrom(from)
    .map((folder) => manifestIn(join(folder, 'node_modules', name)))
    .find(Boolean);
  return found && typeof found.version === 'string' ? found.version : undefined;
}

/** Installed or declared: Yarn's Plug'n'Play has no node_modules to look in. */
export function hasPackage(name: string, from: string): boolean {
  return (
    installedVersion(name, from) !== undefined ||
    upFrom(from).flatMap(dependenciesIn).includes(name)
  );
}

/** The packages that a project depends on and that are links into its own workspace, by name. */
export function workspacePackages(root: string): { name: string; folder: string }[] {
  return dependenciesIn(root).flatMap((name) => {
    const link = upFrom(root)
      .map((folder) => join(folder, 'node_modules', name))
      .find((path) => existsSync(path));
    const folder = link && realpathSync(link);
    // pnpm links every package, but those that it has fetched lie in a node_modules too.
    return folder && name !== 'tokenscope' && !isInstalled(folder) ? { name, folder } : [];
  });
}
