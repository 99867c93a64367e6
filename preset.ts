import { logger } from 'storybook/internal/node-logger';
import type { Options } from 'storybook/internal/types';
import type { InlineConfig, PluginOption } from 'vite';
import { checkOptions, projectRoot, warnIfUnregistered } from './src/addon/node/index.ts';
import { summarize, summaryElement } from './src/addon/protocol/status.ts';
import {
  peersPlugin,
  type ServedProject,
  serveProject,
  themePlugin,
  tokensPlugin,
} from './src/bundlers/index.ts';
import { Project } from './src/project/index.ts';

const projects = new Map<string, ServedProject>();

/** One project serves both the manager and the preview. */
function projectFor(options: Options): ServedProject {
  let served = projects.get(options.configDir);
  if (!served) {
    // `options` mixes the user's with Storybook's own; the list of presets has them apart.
    const entry = options.presetsList?.find(({ preset }) => preset.viteFinal === viteFinal);
    served = serveProject(
      new Project(checkOptions(entry?.options), projectRoot(options.configDir)),
      logger,
    );
    projects.set(options.configDir, served);
  }
  return served;
}

export async function managerHead(head: string | undefined, options: Options): Promise<string> {
  return `${head ?? ''}\n${summaryElement(summarize(await projectFor(options).snapshot()))}`;
}

function flatten(plugins: PluginOption): PluginOption[] {
  return Array.isArray(plugins) ? plugins.flatMap(flatten) : [plugins];
}

function isOurs(plugin: PluginOption): boolean {
  return Boolean(plugin && 'name' in plugin && plugin.name.startsWith('tokenscope:'));
}

export async function viteFinal(config: InlineConfig, options: Options): Promise<InlineConfig> {
  const served = () => projectFor(options);
  // A wrong config stops Storybook here, not at the first request.
  await served().snapshot();
  await warnIfUnregistered(options.configDir);
  const docs = options.presetsList?.some(({ name }) => name.includes('addon-docs')) ?? false;
  // Storybook loads the app's Vite config too, but here the toolbar sets the theme, not a script.
  const theirs = flatten(config.plugins ?? []).filter((plugin) => !isOurs(plugin));
  const ours = [tokensPlugin(served), peersPlugin({ docs }), themePlugin(served)];
  return { ...config, plugins: [...theirs, ...ours] };
}

export function webpackFinal(): never {
  throw new Error(
    'Tokenscope needs Storybook’s Vite builder, and this Storybook builds with Webpack. In ' +
      '.storybook/main, choose a Vite framework such as @storybook/react-vite, or remove ' +
      '"tokenscope" from addons.',
  );
}
