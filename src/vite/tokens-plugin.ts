import { createHash } from 'node:crypto';
import type { Plugin, ViteDevServer } from 'vite';
import { VIRTUAL_MODULE_ID } from './module-ids.ts';
import type { Snapshot } from './snapshot.ts';
import type { TokenFeed } from './token-feed.ts';

const RESOLVED_ID = `\0${VIRTUAL_MODULE_ID}`;
const UPDATE_EVENT = 'tokenscope:update';
const HELLO_EVENT = 'tokenscope:hello';

// Vite's watcher drops a change that follows another within 50 ms, so read only after that.
const SETTLE_MS = 55;

function serialize(snapshot: Snapshot): { json: string; version: string } {
  const json = JSON.stringify(snapshot);
  return { json, version: createHash('sha256').update(json).digest('hex') };
}

/** The virtual module's code. Engines parse JSON much faster than the same object as a literal. */
export function moduleCode(snapshot: Snapshot): string {
  const { json, version } = serialize(snapshot);
  // Plugins that replace `process.env.X` or `import.meta.env` as text must not find a token's.
  const literal = JSON.stringify(json).replace(/(?<=process|import)\./g, '\\u002e');
  return `export let snapshot = JSON.parse(${literal});
const listeners = new Set();
export function onUpdate(listener) {
  listeners.add(listener);
}
if (import.meta.hot) {
  import.meta.hot.on('${UPDATE_EVENT}', (json) => {
    snapshot = JSON.parse(json);
    for (const listener of listeners) listener(snapshot);
  });
  import.meta.hot.send('${HELLO_EVENT}', '${version}');
}
`;
}

function watch(server: ViteDevServer, feed: TokenFeed): void {
  let timer: NodeJS.Timeout | undefined;

  const report = (error: unknown) =>
    server.config.logger.error(`Tokenscope could not update the tokens: ${String(error)}`);

  async function update(): Promise<void> {
    const snapshot = feed.refresh();
    // Only invalidated, for pages that open later: a module update would reload those that are open.
    const module = server.moduleGraph.getModuleById(RESOLVED_ID);
    if (module) server.moduleGraph.invalidateModule(module);
    server.ws.send(UPDATE_EVENT, JSON.stringify(await snapshot));
    server.watcher.add(feed.watched());
  }

  server.watcher.add(feed.watched());
  server.watcher.on('all', (_event, file) => {
    if (!feed.affects(file)) return;
    clearTimeout(timer);
    timer = setTimeout(() => void update().catch(report), SETTLE_MS).unref();
  });

  // A page that was loading during a save has the old module, and has missed the event.
  server.ws.on(HELLO_EVENT, (seen: unknown, client) => {
    feed.current().then((snapshot) => {
      const { json, version } = serialize(snapshot);
      if (version !== seen) client.send(UPDATE_EVENT, json);
    }, report);
  });
}

/** Serves the tokens as a virtual module, and sends open pages the new ones after each save. */
export function tokensPlugin(feed: TokenFeed): Plugin {
  return {
    name: 'tokenscope:tokens',
    resolveId: (id) => (id === VIRTUAL_MODULE_ID ? RESOLVED_ID : undefined),
    async load(id) {
      if (id !== RESOLVED_ID) return undefined;
      return { code: moduleCode(await feed.current()), map: { mappings: '' } };
    },
    async configureServer(server) {
      await feed.current();
      watch(server, feed);
    },
  };
}
