import { existsSync, realpathSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { ProjectState } from '../project/index.ts';
import { isInstalled, relativePath, upFrom } from '../sources/index.ts';
import { UsageError } from './terminal.ts';

const checkoutOf = (path: string) =>
  upFrom(path).find((folder) => existsSync(join(folder, '.git')));

/**
 * Stops where one version of a project reads the other's files. A second checkout with no
 * `node_modules` of its own finds a workspace package by the first one's link, and would seem unchanged.
 */
export function requireOwnFiles(...versions: [ProjectState, ProjectState]): void {
  const checkouts = versions.map(({ cwd }) => checkoutOf(realpathSync(cwd)));
  if (checkouts[0] === checkouts[1]) return;
  for (const [index, { cwd, system }] of versions.entries()) {
    const other = checkouts[1 - index];
    for (const { file } of system.data.documents) {
      const path = resolve(cwd, file);
      const real = existsSync(path) ? realpathSync(path) : undefined;
      if (!real || !other || isInstalled(real) || checkoutOf(real) !== other) continue;
      throw new UsageError(
        `The version in ${relativePath('.', cwd)} reads ${relativePath('.', real)}, which belongs to the other version, so its changes would be missed. Install the dependencies of both checkouts, or name the file in both configs by a relative path.`,
      );
    }
  }
}
