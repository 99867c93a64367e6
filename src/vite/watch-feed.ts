import type { ViteDevServer } from 'vite';
import type { Snapshot } from './snapshot.ts';
import type { TokenFeed } from './token-feed.ts';

// Vite's watcher drops a change that follows another within 50 ms, so read only after that.
const SETTLE_MS = 55;

/** Gets the snapshot of a save while it still loads, so that it can drop what is outdated at once. */
type Listener = (snapshot: Promise<Snapshot>) => Promise<void>;

const watches = new WeakMap<ViteDevServer, Map<TokenFeed, Listener[]>>();

export function reportFailure(server: ViteDevServer, error: unknown): void {
  server.config.logger.error(`Tokenscope could not update the tokens: ${String(error)}`);
}

function startWatching(server: ViteDevServer, feed: TokenFeed, listeners: Listener[]): void {
  let timer: NodeJS.Timeout | undefined;
  async function update(): Promise<void> {
    const snapshot = feed.refresh();
    await Promise.all(listeners.map((listener) => listener(snapshot)));
    server.watcher.add(feed.watched());
  }
  server.watcher.add(feed.watched());
  server.watcher.on('all', (_event, file) => {
    if (!feed.affects(file)) return;
    clearTimeout(timer);
    timer = setTimeout(
      () => void update().catch((error: unknown) => reportFailure(server, error)),
      SETTLE_MS,
    ).unref();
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
