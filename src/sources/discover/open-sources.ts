import { ConfigError } from '../config/error.ts';
import type { TokenSources } from '../config/types.ts';
import type { FileLoader } from '../files/loader.ts';
import { toJson } from '../files/parsers/measure.ts';
import { foreignValue } from '../files/parsers/parser.ts';
import { type SourceFile, UnreadableFile } from '../files/source.ts';
import type { Format } from '../formats/format.ts';
import { isResolver } from '../formats/resolver/index.ts';
import { detectFormat, isOtherToolsFile, noteSkipped } from './detect.ts';
import { expandSource } from './expand-source.ts';

/** The files of one entry in a list of sources, in the order in which they apply. */
export interface Opened {
  /** A resolver has no format. */
  files: { file: SourceFile; format?: Format }[];
  /** Set where a folder or a glob found them. */
  folder?: string;
}

export interface OpenOptions {
  loader: FileLoader;
  namedFormat: (file: string) => Format | undefined;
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

async function readSource(source: string, { loader, namedFormat, claimed }: OpenOptions) {
  const { paths, folder } = await expandSource(source, loader);
  const open = paths.filter((path) => folder === undefined || !claimed?.has(path));
  const readAll = async (list: string[]) => {
    const files: SourceFile[] = [];
    for (const path of list) {
      const isOtherTools =
        folder !== undefined && isOtherToolsFile(path) && !namedFormat(loader.relative(path));
      if (isOtherTools) noteSkipped(loader.relative(path), loader);
      const file = isOtherTools ? undefined : await loader.read(path);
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
  const resolver = resolverAmong(files, source);
  return { files: resolver ? [resolver] : files, folder };
}

/** Reads the sources of one option, and tells the format of each file. */
export async function openSources(
  sources: TokenSources,
  option: string,
  options: OpenOptions,
): Promise<Opened[]> {
  const { loader, namedFormat } = options;
  const list = [sources].flat();
  const entries: { files: SourceFile[]; folder?: string }[] = [];
  for (const [index, source] of list.entries()) {
    if (typeof source === 'string') entries.push(await readSource(source, options));
    else
      entries.push({
        files: inlineSource(source, list.length > 1 ? `${option}.${index}` : option, loader),
      });
  }
  const named = entries.flatMap(({ files, folder }) => (folder === undefined ? files : []));
  return entries.map(({ files, folder }) => {
    const found = files.flatMap((file): Opened['files'] => {
      if (isResolver(file)) return [{ file }];
      const format =
        namedFormat(file.file) ??
        detectFormat(file, folder === undefined ? named : files, folder !== undefined, loader);
      return format ? [{ file, format }] : [];
    });
    // A folder mixes formats by file name, but each must see all of its own files at once.
    const formats = [...new Set(found.map(({ format }) => format))];
    return {
      files: formats.flatMap((format) => found.filter((entry) => entry.format === format)),
      folder,
    };
  });
}
