import { cached, groupBy } from '../../../data/collections.ts';
import { looseName } from '../../axes/context-names.ts';
import type { TokenscopeConfig } from '../../config/types.ts';
import type {
  ModeValues,
  Part,
  SourceDocument,
  SourceFile,
  TokenModes,
} from '../../files/source.ts';
import type { Reading } from '../format.ts';
import type { Entry } from './entries.ts';
import { inMode, type ModeEntry, takenFrom } from './mode-values.ts';
import { type ModeMap, ModeReader } from './modes.ts';
import { giveUnitByName } from './sizes.ts';
import { TreeDocument } from './token-tree.ts';

/** Adds a token's definitions to `tree`, or else reports there why it has none. */
export type Define = (entry: Entry, tree: TreeDocument) => void;

const modeReaderOf = cached(({ axes = {} }: TokenscopeConfig) => {
  const names = Object.values(axes).flatMap(({ contexts, files, groups }) =>
    Object.keys({ ...contexts, ...files, ...groups }),
  );
  return new ModeReader(new Set(names.map(looseName)));
});

const NONE: readonly string[] = [];
const ALPHA: ReadonlySet<string> = new Set(['alpha']);

/** Reads the tokens of one file with a format's `define`: once for a token's own value, and once for each mode's. */
export class TokenReader {
  readonly tree: TreeDocument;
  private readonly modeReader: ModeReader;
  private readonly maps: { entry: Entry; map: ModeMap }[] = [];

  constructor(
    private readonly source: SourceFile,
    private readonly reading: Reading,
    private readonly define: Define,
    private readonly valueKeys?: readonly string[],
  ) {
    this.tree = new TreeDocument(source, reading.loader.report, valueKeys);
    this.modeReader = modeReaderOf(reading.config);
  }

  /** Reads a token. Gives those of its keys that hold modes. */
  token(entry: Entry, readsModes = true): readonly string[] {
    const { node } = entry;
    const maps = readsModes ? this.modeReader.mapsIn(node, entry.type) : [];
    if (maps.length === 0) {
      this.read(entry, takenFrom(node), this.tree);
      return NONE;
    }

    const modeKeys = maps.flatMap(
      ({ keys, members }) => keys[0]?.toString() ?? members.map(({ key }) => key),
    );
    const hasOwnValue =
      !modeKeys.includes('$value') &&
      !modeKeys.includes('value') &&
      (entry.value !== null || '$ref' in node);
    if (hasOwnValue) this.read(entry, takenFrom(node), this.tree);
    else this.tree.document.taken.push({ node, keys: ALPHA });

    const { choices } = (this.tree.document.modes ??= this.startModes());
    for (const map of maps) {
      this.maps.push({ entry, map });
      const { holder, keys, names } = map;
      const spelling = keys.length ? keys[Number(keys[0] === '$extensions')] : map.members[0]?.key;
      const part = keys.length
        ? { node: holder }
        : { node, keys: new Set(map.members.map(({ key }) => key)) };
      choices.push({ names, path: entry.path, spelling: String(spelling), part });
    }
    return modeKeys;
  }

  private read(entry: Entry, part: Part, tree: TreeDocument): void {
    const { tokens, taken } = tree.document;
    const count = tokens.length;
    const { remarks } = tree;
    this.define(entry, tree);
    const added = tokens[count];
    const { defaultUnit } = this.reading.config;
    if (added) taken.push(part);
    else if (tree.remarks > remarks) this.reading.loader.ledger.leftOut.push(part);
    if (added && defaultUnit && entry.type === 'number') giveUnitByName(added, defaultUnit);
  }

  /** The values are read only once some axis has their modes. */
  private startModes(): TokenModes {
    let values: ModeValues[] | undefined;
    return { choices: [], values: () => (values ??= this.modeValues()) };
  }

  private modeValues(): ModeValues[] {
    const all = this.maps.flatMap(({ entry, map }) =>
      map.members.map(({ key, name }) => ({
        names: name ? [...map.outer, name] : [...map.outer],
        base: entry.value,
        ...inMode(entry, map, key),
      })),
    );
    return [...groupBy(all, ({ names }) => names.join('\n')).values()].map((members) => {
      let document: SourceDocument | undefined;
      return {
        names: members[0].names,
        paths: members.map(({ entry }) => entry.path),
        repeatsBase: members.every(
          ({ entry, base }) => JSON.stringify(entry.value) === JSON.stringify(base),
        ),
        read: () => (document ??= this.readModes(members)),
      };
    });
  }

  private readModes(members: readonly ModeEntry[]): SourceDocument {
    const tree = new TreeDocument(this.source, this.tree.report, this.valueKeys);
    for (const { entry, keys, part } of members) {
      tree.moveValue(entry.path, keys);
      this.read(entry, part, tree);
    }
    // What the top of the file says, such as its $type, holds for these too.
    tree.document.groups = this.tree.document.groups.filter(({ path }) => path === '');
    return tree.document;
  }
}
