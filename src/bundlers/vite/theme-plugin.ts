import type { Plugin, ViteDevServer } from 'vite';
import { toCss } from '../../emit/css/stylesheet.ts';
import { shippedData, storeOptionsOf, toThemeModule } from '../../emit/js/theme-module.ts';
import { diagnosticText } from '../../tokens/checks/diagnostic-text.ts';
import { createSystem } from '../../tokens/system/create.ts';
import { THEME_CSS_ID, THEME_MODULE_ID } from '../modules.ts';
import type { Snapshot } from './snapshot.ts';
import type { TokenFeed } from '../snapshots.ts';
import { watchFeed } from './watch-feed.ts';

const MODULE = `\0${THEME_MODULE_ID}`;
// Vite's CSS handling passes over ids that start with \0.
const SHEET = '/@tokenscope/theme.css';
const EVENT = 'tokenscope:theme';

const HOT = `import.meta.hot?.on('${EVENT}', (json) => theme.tokens.update(JSON.parse(json)));\n`;

const optionsText = ({ data }: Snapshot) => JSON.stringify(storeOptionsOf(createSystem(data)));

function invalidate(server: ViteDevServer, id: string) {
  const modules = [...server.moduleGraph.idToModuleMap]
    .filter(([key]) => key.split('?')[0] === id)
    .map(([, module]) => module);
  for (const module of modules) server.moduleGraph.invalidateModule(module);
  return modules;
}

/**
 * Serves an app its stylesheet and its theme module, with `extra` among the store's options.
 * `overlay` shows a broken save in Vite's error overlay.
 */
export function themePlugin(feed: TokenFeed, { extra = {}, overlay = false } = {}): Plugin {
  let isServing = false;
  return {
    name: 'tokenscope:theme',
    resolveId(id) {
      const [name = '', query] = id.split('?');
      if (name === THEME_CSS_ID || name === SHEET) return query ? `${SHEET}?${query}` : SHEET;
      return id === THEME_MODULE_ID ? MODULE : undefined;
    },
    async load(id) {
      if (id !== MODULE && id.split('?')[0] !== SHEET) return undefined;
      const system = createSystem((await feed.current()).data);
      if (!isServing) for (const path of feed.watched()) this.addWatchFile(path);
      const code =
        id === MODULE ? toThemeModule(system, { extra }) + (isServing ? HOT : '') : toCss(system);
      return { code, map: { mappings: '' } };
    },
    async watchChange(file) {
      // `vite build --watch`; the dev server has its own watch.
      if (!isServing && feed.affects(file)) await feed.refresh();
    },
    async configureServer(server) {
      isServing = true;
      let options = optionsText(await feed.current());
      await watchFeed(server, feed, async (loading) => {
        const [modules, sheets] = [invalidate(server, MODULE), invalidate(server, SHEET)];
        const snapshot = await loading;
        const previous = options;
        options = optionsText(snapshot);
        // Stores and the script in the page were made for the old axes.
        if (modules.length && options !== previous) return server.ws.send({ type: 'full-reload' });
        if (modules.length)
          server.ws.send(EVENT, JSON.stringify(shippedData(createSystem(snapshot.data))));
        await Promise.all(sheets.map((sheet) => server.reloadModule(sheet)));
        if (overlay && snapshot.stale.length) {
          const message = snapshot.stale.map(diagnosticText).join('\n');
          server.ws.send({ type: 'error', err: { message, stack: '', plugin: 'tokenscope' } });
        }
      });
    },
  };
}
