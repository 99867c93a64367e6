import { resolve } from 'node:path';
import { ConfigError } from './config-error.ts';
import type { TokenscopeConfig, TokenSources } from './config-types.ts';
import { toJson } from './containers/measure.ts';
import { expandSource } from './expand-source.ts';
import { adviceForMissing, findPath, isRemote, remoteMessage } from './find-path.ts';
import { readDtcg } from './formats/dtcg.ts';
import { isResolver, readResolver } from './formats/resolver.ts';
import { joinLayers } from './join-layers.ts';
import type { ProjectFiles } from './project-files.ts';
import { type Layered, type SourceFile, UnreadableFile } from './source.ts';

function inlineSource(tokens: object, option: string, project: ProjectFiles): SourceFile[] {
  const file = `(config: ${option})`;
  try {
    const value = toJson(tokens, (keys, kind) => {
      const message = `${keys.join('.')} is a ${kind}, and is left out. Use strings, numbers, lists and plain objects.`;
      project.report({ severity: 'warning', code: 'not-a-token', message, file });
    });
    return [{ file, value, locate: () => undefined }];
  } catch (error) {
    if (!(error instanceof UnreadableFile)) throw error;
    project.report({ severity: 'error', code: error.code, message: error.message, file });
    return [];
  }
}

/** Opens the sources of one option. A folder or glob leaves out the files in `claimed`. */
async function open(
  sources: TokenSources,
  option: string,
  project: ProjectFiles,
  claimed?: ReadonlySet<string>,
) {
  const files: SourceFile[] = [];
  const list = [sources].flat();
  for (const [index, source] of list.entries()) {
    if (typeof source !== 'string') {
      files.push(...inlineSource(source, list.length > 1 ? `${option}.${index}` : option, project));
      continue;
    }
    const found: SourceFile[] = [];
    for (const { path, swept } of await expandSource(source, project)) {
      const file = swept && claimed?.has(path) ? undefined : await project.read(path);
      if (file) found.push(file);
    }
    // A folder with a resolver in it is that resolver: it says which of the files apply when.
    const resolvers = found.filter(isResolver);
    if (resolvers.length > 1) {
      const names = resolvers.map(({ file }) => file).join(', ');
      throw new ConfigError(
        `"${source}" holds several resolvers: ${names}. Name one in the option "resolver".`,
      );
    }
    files.push(...(resolvers.length ? resolvers : found));
  }
  return files;
}

async function readFiles(files: SourceFile[], project: ProjectFiles): Promise<Layered> {
  const read = (source: SourceFile) => readDtcg(source, project.report);
  const parts: Layered[] = [];
  for (const file of files) {
    if (isResolver(file)) parts.push(await readResolver(file, project, read));
    else
      parts.push({
        axes: [],
        layers: [{ name: 'sets.tokens', when: {}, documents: [read(file)] }],
      });
  }
  return joinLayers(parts);
}

async function readNamedResolver(specifier: string, project: ProjectFiles): Promise<Layered> {
  if (isRemote(specifier))
    throw new ConfigError(`The option "resolver": ${remoteMessage(specifier)}`);
  const path = findPath(specifier, project.cwd);
  if (!path) {
    const missing = resolve(project.cwd, specifier);
    project.miss(missing);
    throw new ConfigError(
      `The resolver "${specifier}" is neither a file nor in a package. ${adviceForMissing(missing)}`,
    );
  }
  const file = await project.read(path);
  return file
    ? readResolver(file, project, (source) => readDtcg(source, project.report))
    : joinLayers([]);
}

async function readConfiguredAxes(
  { axes = {} }: TokenscopeConfig,
  project: ProjectFiles,
): Promise<Layered[]> {
  const parts: Layered[] = [];
  for (const [name, { contexts = {} }] of Object.entries(axes)) {
    for (const [context, sources] of Object.entries(contexts)) {
      const inner = await readFiles(
        await open(sources, `axes.${name}.contexts.${context}`, project),
        project,
      );
      parts.push({
        axes: [{ name, contexts: [context], default: context }, ...inner.axes],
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
export async function readSources(
  config: TokenscopeConfig,
  project: ProjectFiles,
): Promise<Layered> {
  const resolver =
    config.resolver === undefined ? [] : [await readNamedResolver(config.resolver, project)];
  const axes = await readConfiguredAxes(config, project);
  // With `tokens: 'tokens'`, a context's own tokens/dark.json must not be always on as well.
  const files = await open(config.tokens ?? [], 'tokens', project, new Set(project.files));
  return joinLayers([...resolver, await readFiles(files, project), ...axes]);
}
