import { resolve } from 'node:path';
import { axesByFiles } from '../axes/by-files.ts';
import { guessFileAxes } from '../axes/file-names.ts';
import { ConfigError } from '../config/error.ts';
import type { TokenscopeConfig } from '../config/types.ts';
import { namedFormats } from '../discover/detect.ts';
import { type Entry, type OpenOptions, openSources } from '../discover/open-sources.ts';
import { adviceForMissing, findPath, isRemote, remoteMessage } from '../files/find-path.ts';
import type { FileLoader } from '../files/loader.ts';
import type { Layered } from '../files/source.ts';
import { layerName } from '../files/source.ts';
import { joinLayers } from './join-layers.ts';
import { FileReader } from './read-files.ts';
import { readWithSources } from './resolver-sources.ts';
import { withinContext, withoutClashingAttributes } from './within-context.ts';

async function readNamedResolver(specifier: string, options: OpenOptions): Promise<Layered> {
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
  return file ? readWithSources(file, options) : joinLayers([]);
}

/** The sources of each context that the config lists. */
async function openContexts(options: OpenOptions) {
  const opened = [];
  for (const [name, { contexts = {}, colorScheme }] of Object.entries(options.config.axes ?? {})) {
    for (const [context, sources] of Object.entries(contexts)) {
      const entries = await openSources(sources, `axes.${name}.contexts.${context}`, options);
      const axis = { name, contexts: Object.keys(contexts), default: context, colorScheme };
      opened.push({ axis, context, entries });
    }
  }
  return opened;
}

async function readContexts(opened: Awaited<ReturnType<typeof openContexts>>, reader: FileReader) {
  const parts: Layered[] = [];
  for (const { axis, context, entries } of opened) {
    const inner = withinContext(await reader.read(entries), { axis, context });
    parts.push({
      axes: [inner.axis, ...inner.axes],
      layers: inner.layers.map((layer) => ({
        ...layer,
        name: layerName(axis.name),
        when: { ...layer.when, [axis.name]: context },
      })),
    });
  }
  return parts;
}

/** A lone folder or glob may have its axes in its file names; a list of sources is taken as it is. */
async function readTokens(
  entries: readonly Entry[],
  reader: FileReader,
  { config, loader }: OpenOptions,
) {
  const layered = await reader.read(entries);
  const axes = Object.values(config.axes ?? {});
  const folder = entries.length === 1 ? entries[0]?.folder : undefined;
  const isSettled = folder === undefined || axes.some(({ contexts, files }) => contexts ?? files);
  return axesByFiles(
    layered,
    isSettled ? (config.axes ?? {}) : guessFileAxes(layered, folder, loader),
    loader,
  );
}

/** Notes the files beside a folder's resolver that it does not name. */
function noteUnlisted(entries: readonly Entry[], { ledger }: FileLoader): void {
  for (const {
    files: [resolver],
    others = [],
  } of entries) {
    for (const file of others)
      if (!ledger.formats.has(file))
        ledger.passedOver.set(file, `${resolver?.file} does not name it.`);
  }
}

/** All the sources of a config as layers: its resolver, then its tokens, then its axes. */
export async function readSources(config: TokenscopeConfig, loader: FileLoader): Promise<Layered> {
  const options = { loader, config, namedFormat: await namedFormats(config) };
  const resolver =
    config.resolver === undefined ? [] : [await readNamedResolver(config.resolver, options)];
  const contexts = await openContexts(options);
  // With `tokens: 'tokens'`, a context's own tokens/dark.json must not be always on as well.
  const entries = await openSources(config.tokens ?? [], 'tokens', {
    ...options,
    claimed: new Set(loader.paths),
  });
  const all = [...entries, ...contexts.flatMap((context) => context.entries)];
  const reader = new FileReader(all, options);
  const axes = await readContexts(contexts, reader);
  // Nor must a stylesheet that a context's own imports.
  const unclaimed = entries.map(({ files, folder }) => ({
    folder,
    files: files.filter((file) => folder === undefined || !loader.ledger.sources.has(file)),
  }));
  const tokens = await readTokens(unclaimed, reader, options);
  noteUnlisted(all, loader);

  const joined = joinLayers([...resolver, tokens, ...axes]);
  const listed = [...new Set(contexts.map(({ axis }) => axis.name))];
  for (const axis of listed) loader.ledger.noteAxis(axis, 'The config lists its contexts.');
  return { ...joined, axes: withoutClashingAttributes(joined.axes, listed) };
}
