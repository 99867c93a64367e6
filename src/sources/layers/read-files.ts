import { groupBy } from '../../data/collections.ts';
import { formatOf } from '../discover/detect.ts';
import type { Entry, OpenOptions } from '../discover/open-sources.ts';
import type { Layered, SourceFile } from '../files/source.ts';
import type { Format } from '../formats/format.ts';
import { type FormatName, FORMATS } from '../formats/index.ts';
import { isResolver } from '../formats/resolver/index.ts';
import { joinLayers } from './join-layers.ts';
import { readWithSources } from './resolver-sources.ts';
import { runReader } from './run-reader.ts';

/** Decides the format of every file of a config at once, and then reads any of its entries. */
export class FileReader {
  private readonly formats = new Map<SourceFile, FormatName>();
  private readonly peers: ReadonlyMap<FormatName | undefined, SourceFile[]>;
  /** Several contexts often name one file, and then share its documents. */
  private readonly readings = new Map<string, Layered>();

  constructor(
    entries: readonly Entry[],
    private readonly options: OpenOptions,
  ) {
    const filesOf = (some: readonly Entry[]) =>
      [...new Set(some.flatMap(({ files }) => files))].filter((file) => !isResolver(file));
    const all = filesOf(entries);
    const named = filesOf(entries.filter(({ folder }) => folder === undefined));
    const { ledger, cwd } = options.loader;
    for (const entry of entries) {
      const { folder } = entry;
      const own = filesOf([entry]);
      const neighbours = { source: folder === undefined ? named : own, all, cwd };
      for (const file of own) {
        const format = this.formats.get(file) ?? formatOf(file, neighbours, folder, options);
        if (format) this.formats.set(file, format);
      }
      for (const [name, files] of folder === undefined
        ? []
        : groupBy(own, (file) => this.formats.get(file))) {
        const format: Format | undefined = name && FORMATS[name];
        if (format?.hasOwnOrder?.(files)) continue;
        for (const { file } of files) ledger.unordered.set(file, entry);
      }
    }
    for (const { file } of named) ledger.unordered.delete(file);
    this.peers = groupBy(all, (file) => this.formats.get(file));
  }

  /** Hands each run of files in one format to that format. */
  async read(entries: readonly Entry[]): Promise<Layered> {
    const formatOfFile = (file: SourceFile | undefined) => file && this.formats.get(file);
    // A folder mixes formats by file name, but each must see all of its own files at once.
    const files = entries.flatMap((entry) =>
      [...groupBy(entry.files, formatOfFile).values()].flat(),
    );
    const parts: Layered[] = [];
    for (const [index, file] of files.entries()) {
      const name = formatOfFile(file);
      const format: Format | undefined = name && FORMATS[name];
      if (isResolver(file)) parts.push(await readWithSources(file, this.options));
      else if (name && format?.readsAllAtOnce) {
        const own = files.filter((other) => formatOfFile(other) === name);
        if (own.indexOf(file) === 0 && files.indexOf(file) === index)
          parts.push(await this.run(name, own));
      } else if (name && name !== formatOfFile(files[index - 1])) {
        const end = files.findIndex((other, at) => at > index && formatOfFile(other) !== name);
        parts.push(await this.run(name, files.slice(index, end === -1 ? undefined : end)));
      }
    }
    return joinLayers(parts);
  }

  private async run(name: FormatName, files: readonly SourceFile[]): Promise<Layered> {
    const key = files.map(({ file }) => file).join('\n');
    const peers = this.peers.get(name) ?? files;
    const layered = this.readings.get(key) ?? (await runReader(name, files, peers, this.options));
    this.readings.set(key, layered);
    return layered;
  }
}
