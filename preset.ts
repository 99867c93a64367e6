import type { Channel } from 'storybook/internal/channels';
import type { Options } from 'storybook/internal/types';
import type { InlineConfig } from 'vite';
import {
  type DevServer,
  projectFor,
  sendSaves,
  serveFiles,
  serveUsage,
  webpackAdapter,
  withVitePlugins,
} from './src/addon/node/index.ts';
import { ADDON_ID, SUMMARY_ELEMENT_ID } from './src/addon/protocol/ids.ts';
import { summarize, summaryElement } from './src/addon/protocol/status.ts';

/** Tells this preset from the others in Storybook's list, whichever copy of the package it is from. */
export const addonId = ADDON_ID;

export async function managerHead(head: string | undefined, options: Options): Promise<string> {
  if (head?.includes(SUMMARY_ELEMENT_ID)) return head;
  return `${head ?? ''}\n${summaryElement(summarize(await projectFor(options).snapshot()))}`;
}

export function experimental_serverChannel(channel: Channel, options: Options): Channel {
  sendSaves(projectFor(options), channel);
  return channel;
}

export function experimental_devServer<App extends DevServer>(app: App, options: Options): App {
  serveUsage(app, options);
  serveFiles(app, projectFor(options).project);
  return app;
}

export async function viteFinal(config: InlineConfig, options: Options): Promise<InlineConfig> {
  return { ...config, plugins: await withVitePlugins(config.plugins ?? [], options) };
}

export async function webpackFinal<Config extends { plugins?: unknown[] }>(
  config: Config,
  options: Options,
): Promise<Config> {
  return (await webpackAdapter(options))(config);
}

export async function rsbuildFinal<Config extends { tools?: { rspack?: unknown } }>(
  config: Config,
  options: Options,
): Promise<Config> {
  const rspack = [config.tools?.rspack ?? [], await webpackAdapter(options)].flat();
  return { ...config, tools: { ...config.tools, rspack } };
}
