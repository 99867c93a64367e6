import type { Plugin, ViteDevServer } from 'vite';
import { shippedData, storeOptionsOf, toCss, toThemeModule } from '../../emit/index.ts';
import { affects, type ProjectChange, type ProjectState } from '../../project/index.ts';
import { diagnosticText } from '../../tokens/checks.ts';
import { createSystem, tableOf } from '../../tokens/system.ts';
import { THEME_CSS_ID, THEME_MODULE_ID } from '../modules.ts';
import type { ServedProject } from '../snapshots.ts';
import { followProject, invalidate } from './follow-project.ts';

const MODULE = `\0${THEME_MODULE_ID}`;
// Vite's CSS handling passes over ids that start with \0.
const SHEET = '/@tokenscope/theme.css';
const EVENT = 'tokenscope:theme';

const HOT = `import.meta.hot?.on('${EVENT}', ({ data, table }) => {
  theme.tokens.update(data);
  if (table) lookups.tokens.update(table);
});
`;

/** What a running module cannot replace: its options, and whether its `lookups` have a table. */
const optionsText = ({ system }: ProjectState) =>
  JSON.stringify([storeOptionsOf(system), Boolean(tableOf(system))]);

/**
 * Serves an app its stylesheet and its theme module, with `extra` among the store's options.
 * `overlay` shows a broken save in Vite's error overlay.
 */
export function themePlugin(
  served: () => ServedProject,
  { extra = {}, overlay = false } = {},
): Plugin {
  let isServing = false;

  async function update(server: ViteDevServer, { before, after }: ProjectChange): Promise<void> {
    const { hot } = server.environments.client;
    const [modules, sheets] = [invalidate(server, MODULE), invalidate(server, SHEET)];
    // Stores and the script in the page were made for the old axes.
    if (modules.length && optionsText(before) !== optionsText(after))
      return hot.send({ type: 'full-reload' });
    if (modules.length) {
      const [data, table] = [shippedData, tableOf].map((of) => JSON.stringify(of(after.system)));
      hot.send(EVENT, { data, table });
    }
    await Promise.all(sheets.map(({ environment, module }) => environment.reloadModule(module)));
    if (overlay && after.stale.length) {
      const message = after.stale.map(diagnosticText).join('\n');
      hot.send({ type: 'error', err: { message, stack: '', plugin: 'tokenscope' } });
    }
  }

  return {
    name: 'tokenscope:theme',
    resolveId(id) {
      const [name = '', query] = id.split('?');
      if (name === THEME_CSS_ID || name === SHEET) return query ? `${SHEET}?${query}` : SHEET;
      return id === THEME_MODULE_ID ? MODULE : undefined;
    },
    async load(id) {
      if (id !== MODULE && id.split('?')[0] !== SHEET) return undefined;
      const system = createSystem((await served().snapshot()).data);
      const { paths, folders } = served().project.inputs();
      if (!isServing)
        for (const path of [...paths, ...folders.map((folder) => folder.path)])
          this.addWatchFile(path);
      const code =
        id === MODULE ? toThemeModule(system, { extra }) + (isServing ? HOT : '') : toCss(system);
      return { code, map: { mappings: '' } };
    },
    async watchChange(file) {
      // For `vite build --watch`, where Vite decides when to build.
      const { project } = served();
      if (!isServing && affects(project.inputs(), file)) await project.reload();
    },
    ...followProject(served, update, () => (isServing = true)),
  };
}
