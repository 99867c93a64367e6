import type { FileLoader } from '../../sources/index.ts';
import type { Definition } from '../../tokens/model.ts';
import { parserFor } from './data/tree.ts';
import { DataWriter } from './data/writer.ts';
import { SheetWriter } from './sheet-writer.ts';
import { openFile } from './writable.ts';
import type { Writer } from './writer.ts';

/** Opens each file of a save once, with the writer for its language. */
export class Writers {
  private readonly opened = new Map<string, Writer>();

  constructor(
    private readonly loader: FileLoader,
    private readonly root: string,
  ) {}

  /** Throws a `Refusal` where the file cannot be written. */
  async of(name: string, definition?: Definition): Promise<Writer> {
    let writer = this.opened.get(name);
    if (writer) return writer;
    const file = openFile(name, this.loader, this.root, definition);
    const { language } = file;
    writer =
      language === 'json' || language === 'yaml'
        ? new DataWriter(file, await parserFor(language), this.aliasSuffix(name))
        : new SheetWriter(file);
    this.opened.set(name, writer);
    return writer;
  }

  /** Style Dictionary 3 writes `{a.value}`. Where a file has no alias, the other files of its format tell. */
  private aliasSuffix(name: string): string {
    const { loader } = this;
    const { formats } = loader.ledger;
    const alike = [...formats].filter(([, { format }]) => format === formats.get(name)?.format);
    const alias = [name, ...alike.map(([file]) => file)]
      .map((file) => /\{[^{}"'\s]+?(\.\$?value)?\}/.exec(loader.contentOf(file)?.text ?? ''))
      .find(Boolean);
    return alias?.[1] ?? '';
  }
}
