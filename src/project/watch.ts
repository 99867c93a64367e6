import { existsSync, readFileSync } from 'node:fs';
import { dirname, relative, sep } from 'node:path';
import type { ChokidarOptions, FSWatcher } from 'chokidar';
import { affects, type Inputs, isInside } from './inputs.ts';

export interface WatchOptions extends Pick<ChokidarOptions, 'usePolling' | 'interval'> {
  /** Hears of a folder that cannot be watched, and of a load or a listener that throws. */
  onError: (error: unknown) => void;
}

// Most saves are complete by now.
const EARLY_MS = 10;
// chokidar drops a change that follows another within 50 ms, so look again after that.
const SETTLE_MS = 55;

interface Root {
  path: string;
  /** Whether the folders inside it are watched too. */
  deep: boolean;
  skips?: (folder: string) => boolean;
}

const nearestExisting = (path: string): string =>
  existsSync(path) ? path : nearestExisting(dirname(path));

const isPassedOver = (root: string, path: string) =>
  relative(root, path)
    .split(sep)
    .some((name) => name === 'node_modules' || name === '.git');

/** The folders to watch. Files are watched through theirs, since editors replace them and some don't exist yet. */
function rootsOf({ paths, folders }: Inputs): Map<string, Root> {
  const globbed = folders.map(({ path }) => path);
  const deep = folders.filter(({ path }) => existsSync(path));
  const isCovered = (path: string) =>
    deep.some(
      (root) => isInside(path, root.path) && !isPassedOver(root.path, path) && !root.skips?.(path),
    );
  const parents = [...new Set([...paths, ...globbed].map((path) => dirname(path)))]
    .map(nearestExisting)
    .filter((path) => !isCovered(path));
  const roots = [
    ...deep.map(({ path, skips }) => ({ path, deep: true, skips })),
    ...parents.map((path) => ({ path, deep: false })),
  ];
  return new Map(roots.map((root) => [JSON.stringify(root), root]));
}

/** What the files hold. Nothing if one is empty or gone, as it is in the middle of a save. */
function contentOf(files: Set<string>): Buffer | undefined {
  try {
    const contents = [...files].map((file) => readFileSync(file));
    return contents.every(({ length }) => length > 0) ? Buffer.concat(contents) : undefined;
  } catch {
    return undefined;
  }
}

/** A formatted file that is written to its end has a brace at the start of its last line. */
const looksWhole = (content: Buffer) => /\n\};?\s*$/.test(content.subarray(-8).toString());

/** Watches a project's inputs, which may be others after each load. */
export class Watcher {
  /** Settles once the first inputs are watched. */
  readonly ready: Promise<void>;
  private readonly watchers = new Map<string, FSWatcher>();
  /** Roots that were deleted. Their watchers would not see them come back. */
  private readonly lost = new Set<string>();
  private readonly changed = new Set<string>();
  private timers: NodeJS.Timeout[] = [];
  private following: Promise<void> = Promise.resolve();
  private watched: Inputs;
  private isClosed = false;

  /** `load` gets the files that changed, or none when a change may have been missed. */
  constructor(
    private readonly inputs: () => Inputs,
    private readonly load: (files: string[]) => Promise<void>,
    private readonly options: WatchOptions,
  ) {
    this.watched = inputs();
    this.ready = this.followInputs();
  }

  async close(): Promise<void> {
    this.isClosed = true;
    this.timers.forEach(clearTimeout);
    await this.followInputs();
  }

  private loadAndFollow(files: string[]): void {
    if (this.isClosed) return;
    void this.load(files)
      .catch(this.options.onError)
      .then(() => this.followInputs());
  }

  /** Starts and stops watchers to match the inputs, one call at a time. */
  private followInputs(): Promise<void> {
    this.following = this.following
      .then(async () => {
        this.watched = this.inputs();
        const roots = this.isClosed ? new Map<string, Root>() : rootsOf(this.watched);
        for (const [key, watcher] of this.watchers) {
          if (!this.lost.delete(key) && roots.has(key)) continue;
          this.watchers.delete(key);
          await watcher.close();
        }
        const added = [...roots].filter(([key]) => !this.watchers.has(key));
        await Promise.all(added.map(([key, root]) => this.start(key, root)));
        // A save between the last load and the start of a new watcher raised no event.
        if (added.length) this.loadAndFollow([]);
      })
      .catch(this.options.onError);
    return this.following;
  }

  private async start(key: string, root: Root): Promise<void> {
    const { onError, ...polling } = this.options;
    const { watch } = await import('chokidar');
    const watcher = watch(root.path, {
      ...polling,
      ignoreInitial: true,
      ignorePermissionErrors: true,
      ignored: (path, stats) =>
        isPassedOver(root.path, path) || Boolean(stats?.isDirectory() && root.skips?.(path)),
      ...(!root.deep && { depth: 0 }),
    });
    this.watchers.set(key, watcher);
    watcher.on('error', onError).on('all', (event, path) => {
      if (event === 'unlinkDir' && path === root.path) this.lost.add(key);
      if (affects(this.watched, path)) this.loadSoon(path);
      // A file can land in a new folder after chokidar has listed it and before it watches it.
      else if (event === 'addDir' && root.deep) this.loadSoon();
    });
    await new Promise<void>((resolve) => watcher.once('ready', resolve));
  }

  /** Loads as soon as a save looks complete, and again if the files turn out to have changed further. */
  private loadSoon(file?: string): void {
    const { changed } = this;
    if (file !== undefined) changed.add(file);
    this.timers.forEach(clearTimeout);
    let loaded: Buffer | undefined;
    const early = (isReady: (content: Buffer) => boolean) => {
      const content = loaded || file === undefined ? undefined : contentOf(changed);
      if (!content || !isReady(content)) return;
      loaded = content;
      this.loadAndFollow([...changed]);
    };
    const settled = () => {
      if (!loaded || !contentOf(changed)?.equals(loaded)) this.loadAndFollow([...changed]);
      changed.clear();
    };
    this.timers = [
      setTimeout(early, 0, looksWhole),
      setTimeout(early, EARLY_MS, () => true),
      setTimeout(settled, SETTLE_MS),
    ];
  }
}
