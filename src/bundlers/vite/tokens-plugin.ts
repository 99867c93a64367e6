import { createHash } from 'node:crypto';
import type { Plugin, ViteDevServer } from 'vite';
import { parsedJson } from '../../emit/index.ts';
import { type Snapshot, VIRTUAL_MODULE_ID } from '../modules.ts';
import type { ServedProject } from '../snapshots.ts';
import { followProject, reportFailure } from './follow-project.ts';

const RESOLVED_ID = `\0${VIRTUAL_MODULE_ID}`;
const UPDATE_EVENT = 'tokenscope:update';
const HELLO_EVENT = 'tokenscope:hello';

function serialize(snapshot: Snapshot): { json: string; version: string } {
  const json = JSON.stringify(snapshot);
  return { json, version: createHash('sha256').update(json).digest('hex') };
}

function moduleCode(snapshot: Snapshot): string {
  const { json, version } = serialize(snapshot);
  return `export let snapshot = ${parsedJson(json)};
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

/** Serves the tokens as a virtual module, and sends open pages the new ones after each save. */
export function tokensPlugin(served: () => ServedProject): Plugin {
  async function update(server: ViteDevServer): Promise<void> {
    const snapshot = await served().snapshot();
    // Only invalidated, for pages that open later: a module update would reload those that are open.
    const module = server.moduleGraph.getModuleById(RESOLVED_ID);
    if (!module) return;
    server.moduleGraph.invalidateModule(module);
    server.ws.send(UPDATE_EVENT, JSON.stringify(snapshot));
  }

  // A page that was loading during a save has the old module, and has missed the event.
  function greetPages(server: ViteDevServer): void {
    server.ws.on(HELLO_EVENT, (seen: unknown, client) => {
      served()
        .snapshot()
        .then(
          (snapshot) => {
            const { json, version } = serialize(snapshot);
            if (version !== seen) client.send(UPDATE_EVENT, json);
          },
          (error: unknown) => reportFailure(server, error),
        );
    });
  }

  return {
    name: 'tokenscope:tokens',
    resolveId: (id) => (id === VIRTUAL_MODULE_ID ? RESOLVED_ID : undefined),
    async load(id) {
      if (id !== RESOLVED_ID) return undefined;
      return { code: moduleCode(await served().snapshot()), map: { mappings: '' } };
    },
    ...followProject(served, update, greetPages),
  };
}
