import { readFileSync } from 'node:fs';
import { sep } from 'node:path';
import type { ViteDevServer } from 'vite';
import type { Snapshot } from './snapshot.ts';
import type { TokenFeed } from '../snapshots.ts';

// Most saves are complete by now.
const EARLY_MS = 10;
// Vite's watcher drops a change that follows another within 50 ms, so look again after that.
const SETTLE_MS = 55;

/** Gets the snapshot of a save while it still loads, so that it can drop what is outdated at once. */
type Listener = (snapshot: Promise<Snapshot>) => Promise<void>;

const watches = new WeakMap<ViteDevServer, Map<TokenFeed, Listener[]>>();

export function reportFailure(server: ViteDevServer, error: unknown): void {
  server.config.logger.error(`Tokenscope could not update the tokens: ${String(error)}`);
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

function startWatching(server: ViteDevServer, feed: TokenFeed, listeners: Listener[]): void {
  const changed = new Set<string>();
  let timers: NodeJS.Timeout[] = [];
  const added = new Set<string>();
  // Adding a folder again scans it in silence, which swallows a file that is created meanwhile.
  function watchNewPaths(): void {
    const paths = feed.watched().filter((path) => !added.has(path));
    for (const path of paths) added.add(path);
    if (paths.length) server.watcher.add(paths);
  }
  async function update(): Promise<void> {
    const snapshot = feed.refresh();
    await Promise.all(listeners.map((listener) => listener(snapshot)));
    watchNewPaths();
  }
  const load = () => void update().catch((error: unknown) => reportFailure(server, error));
  watchNewPaths();
  server.watcher.on('all', (event, file) => {
    // A file can land in a new folder after the watcher has listed it and before it watches it.
    const isNewFolder =
      event === 'addDir' && [...added].some((path) => (file + sep).startsWith(path + sep));
    if (!isNewFolder && !feed.affects(file)) return;
    changed.add(file);
    timers.forEach(clearTimeout);
    let loaded: Buffer | undefined;
    const early = () => {
      loaded = contentOf(changed);
      if (loaded) load();
    };
    const settled = () => {
      if (!loaded || !contentOf(changed)?.equals(loaded)) load();
      changed.clear();
    };
    timers = [setTimeout(early, EARLY_MS).unref(), setTimeout(settled, SETTLE_MS).unref()];
  });
}

/** Calls `listener` after each save. Plugins that share a feed share its watch and its loads. */
export async function watchFeed(
  server: ViteDevServer,
  feed: TokenFeed,
  listener: Listener,
): Promise<void> {
  await feed.current();
  const feeds = watches.get(server) ?? new Map<TokenFeed, Listener[]>();
  const listeners = feeds.get(feed) ?? [];
  watches.set(server, feeds.set(feed, listeners));
  if (listeners.push(listener) === 1) startWatching(server, feed, listeners);
}
