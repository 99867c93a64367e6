import { resolve } from 'node:path';
import { ConfigError } from '../config/error.ts';
import type { TokenscopeConfig, TokenSources } from '../config/types.ts';
import type { FileLoader } from '../files/loader.ts';
import { parserOf } from '../files/parsers/index.ts';
import { toJson } from '../files/parsers/measure.ts';
import { parseModule } from '../files/parsers/module.ts';
import { foreignValue } from '../files/parsers/parser.ts';
import { type SourceFile, UnreadableFile } from '../files/source.ts';
import { isResolver } from '../formats/resolver/index.ts';
import { isOtherToolsFile, type NamedFormat, noteSkipped } from './detect.ts';
import { expandSource } from './expand-source.ts';
import { whyNotToRun } from './scripts.ts';

/** The files of one entry in a list of sources. */
export interface Entry {
  files: SourceFile[];
  /** Set where a folder or a glob found them. */
  folder?: string;
  /** Where `files` is a folder's resolver, the folder's other files. */
  others?: string[];
}

export interface OpenOptions {
  loader: FileLoader;
  config: TokenscopeConfig;
  namedFormat: NamedFormat;
  /** Absolute paths that a folder or glob leaves out. */
  claimed?: ReadonlySet<string>;
}

function inlineSource(tokens: object, option: string, loader: FileLoader): SourceFile[] {
  const file = `(config: ${option})`;
  try {
    const value = toJson(tokens, (keys, kind) =>
      loader.report({ severity: 'warning', ...foreignValue(keys, kind), file }),
    );
    return [{ file, value, locate: () => undefined }];
  } catch (error) {
    if (!(error instanceof UnreadableFile)) throw error;
    loader.report({ severity: 'error', code: error.code, message: error.message, file });
    return [];
  }
}

/** A folder with a resolver in it is that resolver: it says which of the files apply when. */
function resolverAmong(files: SourceFile[], source: string): SourceFile | undefined {
  const resolvers = files.filter(isResolver);
  if (resolvers.length <= 1) return resolvers[0];
  const names = resolvers.map(({ file }) => file).join(', ');
  throw new ConfigError(
    `"${source}" holds several resolvers: ${names}. Name one in the option "resolver".`,
  );
}

/** Reads a file that a folder or glob found, unless it is another tool's or a script. */
async function readFound(path: string, { loader, namedFormat, config }: OpenOptions) {
  const file = loader.relative(path);
  if (isOtherToolsFile(path) && !namedFormat(file)) return noteSkipped(file, loader);
  const isNamed = [config.tokens, ...Object.values(config.formats ?? {})]
    .flat()
    .some((name) => typeof name === 'string' && resolve(loader.cwd, name) === path);
  const reason = parserOf(path) === parseModule && !isNamed && (await whyNotToRun(path));
  if (!reason) return loader.read(path);
  // A change to it may make it a token file.
  loader.paths.add(path);
  return loader.passOver(
    file,
    reason,
    `If it holds tokens, name it in the option "tokens": "${file}".`,
  );
}

/**
 * Beside other token files, Sass and Less are mostly built from those, or style components. They are
 * read there only if the glob or the option `formats` names them.
 */
function withoutStyleSources(
  files: SourceFile[],
  source: string,
  { loader, namedFormat }: OpenOptions,
): SourceFile[] {
  if (files.every(({ language }) => language) || /[.{,](s[ac]ss|less)\b/i.test(source))
    return files;
  return files.filter(({ file, language, value }) => {
    if (!language || namedFormat(file)) return true;
    const reason = 'It lies beside token files of other kinds.';
    const hasVariables = typeof value === 'string' && /^[$@][\w-]+\s*:/m.test(value);
    if (hasVariables && !/do not edit|generated/i.test(value.slice(0, 400)))
      loader.passOver(
        file,
        reason,
        `To read it too, name it in the option "formats": { ${language}: "${file}" }.`,
      );
    else loader.ledger.passedOver.set(file, reason);
    return false;
  });
}

async function openSource(source: string, options: OpenOptions): Promise<Entry> {
  const { loader, claimed } = options;
  const { paths, folder } = await expandSource(source, loader);
  const open = paths.filter((path) => folder === undefined || !claimed?.has(path));
  const readAll = async (list: string[]) => {
    const files: SourceFile[] = [];
    for (const path of list) {
      const file = await (folder === undefined ? loader.read(path) : readFound(path, options));
      if (file) files.push(file);
    }
    return files;
  };

  // Found by name, a resolver spares reading what it does not list, such as build output.
  const byName = resolverAmong(
    await readAll(open.filter((path) => /resolver\.\w+$/i.test(path))),
    source,
  );
  const files = byName ? [byName] : await readAll(open);
  const own = folder === undefined ? files : withoutStyleSources(files, source, options);
  const resolver = resolverAmong(files, source);
  if (!resolver) return { files: own, folder };
  const others = open.map((path) => loader.relative(path)).filter((file) => file !== resolver.file);
  return { files: [resolver], folder, others };
}

/** Reads the files of one option's sources. */
export async function openSources(
  sources: TokenSources,
  option: string,
  options: OpenOptions,
): Promise<Entry[]> {
  const list = [sources].flat();
  const entries: Entry[] = [];
  for (const [index, source] of list.entries()) {
    const name = list.length > 1 ? `${option}.${index}` : option;
    if (typeof source === 'string') entries.push(await openSource(source, options));
    else entries.push({ files: inlineSource(source, name, options.loader) });
  }
  return entries;
}
