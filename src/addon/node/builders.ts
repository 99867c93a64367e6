import { logger } from 'storybook/internal/node-logger';
import type { Options } from 'storybook/internal/types';
import type { PluginOption } from 'vite';
import {
  isOurPlugin,
  peersPlugin,
  themePlugin,
  tokensPlugin,
  webpackPlugin,
} from '../../bundlers/index.ts';
import { checkPreview } from './check-preview.ts';
import { projectRoot } from './preset-options.ts';
import { writeUsage } from './serve-usage.ts';
import { projectFor } from './served-project.ts';

async function prepare(options: Options) {
  const served = projectFor(options);
  // A wrong config stops Storybook here, not at the first request.
  const { data } = await served.snapshot();
  await checkPreview(options.configDir, data.axes);
  await writeUsage(options);
  const docs = options.presetsList?.some(({ name }) => name.includes('addon-docs')) ?? false;
  return { served, docs };
}

function flatten(plugins: PluginOption): PluginOption[] {
  return Array.isArray(plugins) ? plugins.flatMap(flatten) : [plugins];
}

function isOurs(plugin: PluginOption): boolean {
  return Boolean(plugin && 'name' in plugin && plugin.name.startsWith('tokenscope:'));
}

/** A Vite config's plugins, with those of the addon. */
export async function withVitePlugins(
  plugins: PluginOption,
  options: Options,
): Promise<PluginOption[]> {
  const { served, docs } = await prepare(options);
  // Storybook loads the app's Vite config too, but here the toolbar sets the theme, not a script.
  const theirs = flatten(plugins).filter((plugin) => !isOurs(plugin));
  return [...theirs, tokensPlugin(() => served), peersPlugin({ docs }), themePlugin(() => served)];
}

/** Gives a function that adds the addon's plugin to a Webpack or Rspack config. */
export async function webpackAdapter(options: Options) {
  const { served, docs } = await prepare(options);
  const plugin = webpackPlugin(served, {
    root: projectRoot(options.configDir),
    docs,
    terminal: logger,
  });
  return <Config extends { plugins?: unknown[] }>(config: Config): Config => ({
    ...config,
    plugins: [...(config.plugins ?? []).filter((other) => !isOurPlugin(other)), plugin],
  });
}
