// Rspack has the same plugin interface as Webpack 5, so this serves both.
import { builtFile, findPeers, peersCode, tokensCode } from '../module-code.ts';
import { PEERS_MODULE_ID, PREVIEW_MODULE_ID, VIRTUAL_MODULE_ID } from '../modules.ts';
import type { ServedProject, Terminal } from '../snapshots.ts';
import type { LoaderOptions } from './loader.ts';

/** As much of a compiler as is needed, so that neither bundler has to be installed. */
interface Compiler {
  options: { module: { rules: unknown[] } };
  watching?: { invalidate(): void; watchOptions?: { poll?: boolean | number } };
  hooks: {
    watchRun: { tapPromise(name: string, listener: () => Promise<void>): void };
    watchClose: { tap(name: string, listener: () => void): void };
  };
  webpack: {
    NormalModuleReplacementPlugin: new (
      pattern: RegExp,
      replace: (found: { request: string }) => void,
    ) => { apply(compiler: Compiler): void };
  };
}

const NAME = 'tokenscope';
const IDS = new RegExp(`^(${[VIRTUAL_MODULE_ID, PEERS_MODULE_ID, PREVIEW_MODULE_ID].join('|')})$`);

// Open pages have the save from Storybook's channel. Unaccepted, it would load the preview again.
const ACCEPT = 'if (import.meta.webpackHot) import.meta.webpackHot.accept();\n';

export const isOurPlugin = (plugin: unknown): boolean =>
  Reflect.get(Object(plugin), 'name') === NAME;

/** Serves the preview its virtual modules. `docs` says whether addon-docs is registered. */
export function webpackPlugin(
  served: ServedProject,
  { root, docs, terminal }: { root: string; docs: boolean; terminal: Terminal },
) {
  const stub = builtFile('stand-in.js');
  const modules: { id: string; query: string; options: LoaderOptions }[] = [
    {
      id: VIRTUAL_MODULE_ID,
      query: 'tokenscope-tokens',
      options: { code: async () => tokensCode(await served.snapshot()) + ACCEPT },
    },
    {
      id: PEERS_MODULE_ID,
      query: 'tokenscope-peers',
      options: { code: async () => peersCode(findPeers(root, docs)) },
    },
  ];

  /** Builds again after each save, for the pages that open later. */
  function followProject(compiler: Compiler): void {
    let watching: Promise<() => Promise<void>> | undefined;
    compiler.hooks.watchRun.tapPromise(NAME, async () => {
      const poll = compiler.watching?.watchOptions?.poll;
      await (watching ??= served.project.watch(() => compiler.watching?.invalidate(), {
        ...(poll && { usePolling: true, interval: poll === true ? 100 : poll }),
        onError: (error) =>
          terminal.warn(`Tokenscope could not update the tokens: ${String(error)}`),
      }));
    });
    compiler.hooks.watchClose.tap(NAME, () => {
      void watching?.then((stop) => stop());
      watching = undefined;
    });
  }

  return {
    name: NAME,
    apply(compiler: Compiler): void {
      compiler.options.module.rules.push(
        ...modules.map(({ query, options }) => ({
          resourceQuery: new RegExp(`^\\?${query}$`),
          use: [{ loader: builtFile('webpack-loader.js'), options, ident: query }],
        })),
      );
      // An alias would not do: an id with a colon is taken for a URL before aliases apply.
      new compiler.webpack.NormalModuleReplacementPlugin(IDS, (found) => {
        const query = modules.find(({ id }) => id === found.request)?.query;
        if (query) found.request = `${stub}?${query}`;
        else if (found.request === PREVIEW_MODULE_ID) found.request = builtFile('preview.js');
      }).apply(compiler);
      followProject(compiler);
    },
  };
}
