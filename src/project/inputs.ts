import { sep } from 'node:path';
import { type GlobFolder, isGenerated } from '../sources/index.ts';

/** What a load has read, or looked for, by absolute path. */
export interface Inputs {
  paths: ReadonlySet<string>;
  folders: readonly GlobFolder[];
}

export const isInside = (path: string, folder: string): boolean =>
  path === folder || path.startsWith(folder + sep);

/** Whether a change to this file or folder, be it new or deleted, calls for a load. */
export function affects({ paths, folders }: Inputs, changed: string): boolean {
  const wanted = [...paths, ...folders.map(({ path }) => path)];
  if (wanted.some((path) => isInside(path, changed))) return true;
  return folders.some((folder) => folder.matches(changed)) && !isGenerated(changed);
}
