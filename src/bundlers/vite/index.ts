import { resolve } from 'node:path';
import type { Plugin } from 'vite';
import { storeOptionsOf } from '../../emit/index.ts';
import { type ConfigOptions, Project } from '../../project/index.ts';
import { createThemeTokens, themeScript, type ThemeStoreOptions } from '../../runtime/internal.ts';
import { didYouMean } from '../../text/suggest.ts';
import { createSystem } from '../../tokens/system.ts';
import { type ServedProject, serveProject } from '../snapshots.ts';
import { peersPlugin } from './peers-plugin.ts';
import { themePlugin } from './theme-plugin.ts';
import { tokensPlugin } from './tokens-plugin.ts';

export interface TokenscopePluginOptions extends ConfigOptions {
  /** Options for the store. They go into both the theme module and the script, which must agree. */
  store?: Pick<
    ThemeStoreOptions,
    'storageKey' | 'colorScheme' | 'themeColor' | 'disableTransitions' | 'forced'
  > & {
    storage?: Extract<ThemeStoreOptions['storage'], string>;
  };
  /** Set to `false` to leave the pre-paint script out of `index.html`. */
  script?: boolean;
}

const OPTIONS = ['config', 'configPath', 'store', 'script'];

/**
 * Gives an app `virtual:tokenscope/theme` and `virtual:tokenscope/theme.css`, and applies the theme
 * before first paint. It also lets portable stories run under Vitest.
 *
 * @example
 * export default defineConfig({ plugins: [tokenscope()] });
 */
export default function tokenscope(options: TokenscopePluginOptions = {}): Plugin[] {
  const unknown = Object.keys(options).find((name) => !OPTIONS.includes(name));
  if (unknown !== undefined) {
    const advice = didYouMean(unknown, OPTIONS) || ' Settings for the tokens go inside "config".';
    throw new Error(
      `Tokenscope's Vite plugin takes ${OPTIONS.join(', ')}, not "${unknown}".${advice}`,
    );
  }
  // The project's root is known only once Vite has resolved its config.
  let root = resolve('.');
  let project: ServedProject | undefined;
  const served = () => (project ??= serveProject(new Project(options, root), console));

  const page: Plugin = {
    name: 'tokenscope:page',
    // Node cannot load `virtual:` imports, so under Vitest our preview must go through Vite.
    config: () => ({ ssr: { noExternal: ['tokenscope'] } }),
    configResolved(config) {
      root = config.root;
    },
    async transformIndexHtml() {
      if (options.script === false) return undefined;
      const { data } = await served().snapshot();
      const children = themeScript({
        ...storeOptionsOf(createSystem(data)),
        tokens: createThemeTokens(data),
        ...options.store,
      });
      // Not first in the head: <meta charset> must be within the first 1,024 bytes.
      return [{ tag: 'script', children, injectTo: 'head' }];
    },
  };
  return [
    page,
    themePlugin(served, { extra: options.store, overlay: true }),
    tokensPlugin(served),
    peersPlugin(),
  ];
}
