import { resolve } from 'node:path';
import { ConfigError } from '../config/error.ts';
import type { TokenscopeConfig } from '../config/types.ts';
import { namedFormats } from '../discover/detect.ts';
import { findFolderAxes } from '../discover/folder-axes.ts';
import { type Opened, type OpenOptions, openSources } from '../discover/open-sources.ts';
import { adviceForMissing, findPath, isRemote, remoteMessage } from '../files/find-path.ts';
import type { FileLoader } from '../files/loader.ts';
import type { Layered } from '../files/source.ts';
import { joinLayers } from './join-layers.ts';
import { readWithSources } from './resolver-sources.ts';
import { withinContext, withoutClashingAttributes } from './within-context.ts';

/** Hands each run of files in one format to that format. */
async function readFiles(
  opened: readonly Opened[],
  options: OpenOptions,
  config: TokenscopeConfig,
): Promise<Layered> {
  const { loader } = options;
  const files = opened.flatMap((entry) => entry.files);
  const parts: Layered[] = [];
  for (const [index, { file, format }] of files.entries()) {
    if (!format) parts.push(await readWithSources(file, options, config));
    else if (format.readsAllAtOnce) {
      const own = files.filter((other) => other.format === format).map((entry) => entry.file);
      if (own[0] === file) parts.push(await format.read(own, loader, config));
    } else if (format !== files[index - 1]?.format) {
      const end = files.findIndex((other, at) => at > index && other.format !== format);
      const run = files.slice(index, end === -1 ? undefined : end).map((entry) => entry.file);
      parts.push(await format.read(run, loader, config));
    }
  }
  return joinLayers(parts);
}

/** A lone folder or glob may have its axes in its file names; a list of sources is taken as it is. */
async function readTokens(config: TokenscopeConfig, options: OpenOptions): Promise<Layered> {
  const { loader } = options;
  const opened = await openSources(config.tokens ?? [], 'tokens', options);
  const layered = await readFiles(opened, options, config);
  const folder = opened.length === 1 ? opened[0]?.folder : undefined;
  const hasOwnAxes = Object.values(config.axes ?? {}).some(({ contexts }) => contexts);
  return folder === undefined || hasOwnAxes
    ? layered
    : findFolderAxes(layered, folder, loader.report);
}

async function readNamedResolver(
  specifier: string,
  options: OpenOptions,
  config: TokenscopeConfig,
): Promise<Layered> {
  const { loader } = options;
  if (isRemote(specifier))
    throw new ConfigError(`The option "resolver": ${remoteMessage(specifier)}`);
  const path = findPath(specifier, loader.cwd);
  if (!path) {
    const missing = resolve(loader.cwd, specifier);
    loader.noteMissing(missing);
    throw new ConfigError(
      `The resolver "${specifier}" is neither a file nor in a package. ${adviceForMissing(missing)}`,
    );
  }
  const file = await loader.read(path);
  return file ? readWithSources(file, options, config) : joinLayers([]);
}

async function readConfiguredAxes(
  config: TokenscopeConfig,
  options: OpenOptions,
): Promise<Layered[]> {
  const parts: Layered[] = [];
  for (const [name, { contexts = {}, colorScheme }] of Object.entries(config.axes ?? {})) {
    for (const [context, sources] of Object.entries(contexts)) {
      const opened = await openSources(sources, `axes.${name}.contexts.${context}`, options);
      const axis = { name, contexts: Object.keys(contexts), default: context, colorScheme };
      const inner = withinContext(await readFiles(opened, options, config), { axis, context });
      parts.push({
        axes: [inner.axis, ...inner.axes],
        layers: inner.layers.map((layer) => ({
          ...layer,
          name: `modifiers.${name}`,
          when: { ...layer.when, [name]: context },
        })),
      });
    }
  }
  return parts;
}

/** All the sources of a config as layers: its resolver, then its tokens, then its axes. */
export async function readSources(config: TokenscopeConfig, loader: FileLoader): Promise<Layered> {
  const options = { loader, namedFormat: await namedFormats(config) };
  const resolver =
    config.resolver === undefined
      ? []
      : [await readNamedResolver(config.resolver, options, config)];
  const axes = await readConfiguredAxes(config, options);
  // With `tokens: 'tokens'`, a context's own tokens/dark.json must not be always on as well.
  const tokens = await readTokens(config, { ...options, claimed: new Set(loader.paths) });
  const joined = joinLayers([...resolver, tokens, ...axes]);
  const listed = axes.flatMap((part) => part.axes[0]?.name ?? []);
  return { ...joined, axes: withoutClashingAttributes(joined.axes, listed) };
}
