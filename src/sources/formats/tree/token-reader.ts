import { cached } from '../../../data/collections.ts';
import type { JsonObject } from '../../../data/json.ts';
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
import { DTCG_KEYS, ModeReader, type ModeValue, PLAIN_KEYS } from './modes.ts';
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

const ALPHA: ReadonlySet<string> = new Set(['alpha']);

/** Reads the tokens of one file with a format's `define`: once for a token's own value, and once for each mode's. */
export class TokenReader {
  readonly tree: TreeDocument;
  private readonly modes: TokenModes = { values: [], choices: [], spellings: new Set() };
  private readonly byNames = new Map<
    string,
    { values: ModeValues; members: [Entry, ModeValue][] }
  >();

  constructor(
    private readonly source: SourceFile,
    private readonly reading: Reading,
    private readonly define: Define,
    private readonly valueKeys?: readonly string[],
  ) {
    this.tree = new TreeDocument(source, reading.loader.report, valueKeys);
  }

  /** Reads a token. Gives those of its keys that hold modes. */
  token(entry: Entry, readsModes = true): readonly string[] {
    const { node } = entry;
    const modes = readsModes && modeReaderOf(this.reading.config).read(node, entry.type);
    const keys = 'value' in node && !('$value' in node) ? PLAIN_KEYS : DTCG_KEYS;
    const hasBase = !modes || (!modes.replacesValue && (entry.value !== null || '$ref' in node));
    if (hasBase) this.read(entry, { node, keys }, this.tree);
    else this.tree.document.taken.push({ node, keys: ALPHA });
    if (!modes) return [];

    this.tree.document.modes = this.modes;
    this.modes.choices.push(...modes.choices);
    for (const spelling of modes.spellings) this.modes.spellings.add(spelling);
    for (const mode of modes.values) this.addMode(entry, mode);
    return modes.spellings;
  }

  private read(entry: Entry, part: Part, tree: TreeDocument): void {
    const { tokens, taken } = tree.document;
    const [count, remarks] = [tokens.length, tree.remarks];
    this.define(entry, tree);
    const [added, { defaultUnit }] = [tokens[count], this.reading.config];
    if (added) taken.push(part);
    else if (tree.remarks > remarks) this.reading.loader.ledger.leftOut.push(part);
    if (added && defaultUnit && entry.type === 'number') giveUnitByName(added, defaultUnit);
  }

  private addMode(entry: Entry, mode: ModeValue): void {
    const key = mode.names.join('\n');
    let group = this.byNames.get(key);
    if (!group) {
      const members: [Entry, ModeValue][] = [];
      let document: SourceDocument | undefined;
      const read = () => (document ??= this.readModes(members));
      group = {
        values: { names: mode.names, paths: [], parts: [], repeatsBase: true, read },
        members,
      };
      this.byNames.set(key, group);
      this.modes.values.push(group.values);
    }
    const { values, members } = group;
    members.push([entry, mode]);
    values.paths.push(entry.path);
    values.parts.push(mode.part);
    values.repeatsBase &&= JSON.stringify(mode.changes.$value) === JSON.stringify(entry.value);
  }

  private readModes(members: readonly [Entry, ModeValue][]): SourceDocument {
    const tree = new TreeDocument(this.source, this.tree.report, this.valueKeys);
    for (const [entry, { changes, keys, part }] of members) {
      const node: JsonObject = { ...entry.node, ...changes };
      // This takes back the token's own alpha, and leaves an aliased colour as it is.
      if (changes.alpha === 1) node.alpha = null;
      const type = changes.$type ?? changes.type;
      const value = '$value' in changes ? (changes.$value ?? null) : entry.value;
      tree.moveValue(entry.path, keys);
      this.read(
        { ...entry, node, value, type: typeof type === 'string' ? type : entry.type },
        part,
        tree,
      );
    }
    // What the top of the file says, such as its $type, holds for these too.
    tree.document.groups = this.tree.document.groups.filter(({ path }) => path === '');
    return tree.document;
  }
}
