import { logger } from 'storybook/internal/node-logger';
import type { Options } from 'storybook/internal/types';
import type { InlineConfig, PluginOption } from 'vite';
import { warnIfUnregistered } from './src/addon/node/csf-next.ts';
import { checkOptions, projectRoot } from './src/addon/node/preset-options.ts';
import { summarize, summaryElement } from './src/addon/protocol/status.ts';
import { createReloader } from './src/project/project.ts';
import { peersPlugin } from './src/bundlers/vite/peers-plugin.ts';
import { themePlugin } from './src/bundlers/vite/theme-plugin.ts';
import { createTokenFeed, type TokenFeed } from './src/bundlers/snapshots.ts';
import { tokensPlugin } from './src/bundlers/vite/tokens-plugin.ts';

const feeds = new Map<string, TokenFeed>();

/** One load serves both the manager and the preview. */
function feedFor(options: Options): TokenFeed {
  let feed = feeds.get(options.configDir);
  if (!feed) {
    // `options` mixes the user's with Storybook's own; the list of presets has them apart.
    const entry = options.presetsList?.find(({ preset }) => preset.viteFinal === viteFinal);
    const reloader = createReloader(checkOptions(entry?.options), projectRoot(options.configDir));
    feed = createTokenFeed(reloader, logger);
    feeds.set(options.configDir, feed);
  }
  return feed;
}

export async function managerHead(head: string | undefined, options: Options): Promise<string> {
  return `${head ?? ''}\n${summaryElement(summarize(await feedFor(options).current()))}`;
}

function flatten(plugins: PluginOption): PluginOption[] {
  return Array.isArray(plugins) ? plugins.flatMap(flatten) : [plugins];
}

function isOurs(plugin: PluginOption): boolean {
  return Boolean(plugin && 'name' in plugin && plugin.name.startsWith('tokenscope:'));
}

export async function viteFinal(config: InlineConfig, options: Options): Promise<InlineConfig> {
  const feed = feedFor(options);
  // A wrong config stops Storybook here, not at the first request.
  await feed.current();
  await warnIfUnregistered(options.configDir);
  const docs = options.presetsList?.some(({ name }) => name.includes('addon-docs')) ?? false;
  // Storybook loads the app's Vite config too, but here the toolbar sets the theme, not a script.
  const theirs = flatten(config.plugins ?? []).filter((plugin) => !isOurs(plugin));
  const ours = [tokensPlugin(feed), peersPlugin({ docs }), themePlugin(feed)];
  return { ...config, plugins: [...theirs, ...ours] };
}

export function webpackFinal(): never {
  throw new Error(
    'Tokenscope needs Storybook’s Vite builder, and this Storybook builds with Webpack. In ' +
      '.storybook/main, choose a Vite framework such as @storybook/react-vite, or remove ' +
      '"tokenscope" from addons.',
  );
}
