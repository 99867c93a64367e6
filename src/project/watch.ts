import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { dirname, relative, sep } from 'node:path';
import { type FSWatcher, watch } from 'chokidar';
import { isGenerated } from '../sources/files/generated-file.ts';
import type { ProjectFiles } from '../sources/files/project-files.ts';
import { printable, say } from '../cli/terminal.ts';

export interface Watched {
  files: readonly string[];
  folders: ProjectFiles['folders'];
}

/** Longer than the 50 ms in which chokidar drops a file's further changes. */
const QUIET_MS = 80;

const nearestFolder = (path: string): string =>
  existsSync(path) ? path : nearestFolder(dirname(path));

/** Folder → whether to look below it. Folders are watched, since editors replace files and some don't exist yet. */
function rootsOf({ files, folders }: Watched): Map<string, boolean> {
  const paths = folders.map(({ path }) => path);
  return new Map([
    ...[...files, ...paths].map((path) => [nearestFolder(dirname(path)), false] as const),
    ...paths.filter((path) => existsSync(path)).map((path) => [path, true] as const),
  ]);
}

function affects({ files, folders }: Watched, path: string): boolean {
  const leadsTo = (wanted: string) => wanted === path || wanted.startsWith(path + sep);
  if (files.some(leadsTo) || folders.some((folder) => leadsTo(folder.path))) return true;
  return folders.some((folder) => folder.matches(path)) && !isGenerated(path);
}

/** Calls `rebuild` after each change to what it last read, one call at a time, for as long as the process lives. */
export async function keepBuilding(
  first: Watched,
  rebuild: (quietly: boolean) => Promise<Watched>,
): Promise<void> {
  const watchers = new Map<string, FSWatcher>();
  const lost = new Set<string>();
  let watched = first;
  let timer: NodeJS.Timeout | undefined;
  let queue = Promise.resolve();

  function start(key: string, root: string, deep: boolean): FSWatcher {
    const ignored = (path: string) => relative(root, path).split(sep).includes('node_modules');
    return watch(root, {
      ignoreInitial: true,
      ignorePermissionErrors: true,
      ignored,
      ...(!deep && { depth: 0 }),
    })
      .on('error', (error) => say(`Cannot watch ${printable(root)}: ${printable(String(error))}`))
      .on('all', (event, path) => {
        if (event === 'unlinkDir' && path === root) lost.add(key);
        if (!affects(watched, path)) return;
        clearTimeout(timer);
        timer = setTimeout(() => (queue = queue.then(() => refresh(false))), QUIET_MS);
      });
  }

  /** Tells whether it began to watch anything. */
  async function follow(): Promise<boolean> {
    const roots = new Map([...rootsOf(watched)].map((root) => [root.join('\0'), root]));
    for (const [key, watcher] of watchers) {
      if (!lost.delete(key) && roots.has(key)) continue;
      watchers.delete(key);
      await watcher.close();
    }
    const added = [...roots].filter(([key]) => !watchers.has(key));
    for (const [key, [root, deep]] of added) {
      const watcher = start(key, root, deep);
      watchers.set(key, watcher);
      await once(watcher, 'ready');
    }
    return added.length > 0;
  }

  async function refresh(quietly: boolean): Promise<void> {
    watched = await rebuild(quietly);
    // A save between the reading and the start of a new watcher raised no event.
    if (await follow()) await refresh(true);
  }

  queue = follow().then(() => refresh(true));
  await queue;
}
