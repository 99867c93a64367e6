import { dig, isJsonObject, type Json, type JsonObject, parsePointer } from '../../../data/json.ts';
import { didYouMean } from '../../../text/suggest.ts';
import type { Group } from '../../../tokens/model.ts';
import {
  asReference,
  canonicalType,
  isTokenType,
  quoteValue,
  TOKEN_TYPES,
} from '../../../tokens/values.ts';
import { type SourceDocument, type SourceFile, wholeOf } from '../../files/source.ts';
import type { Format, Reading } from '../format.ts';
import { needsStudio } from '../tokens-studio/signs.ts';
import { childPath, type Entry, isName } from '../tree/entries.ts';
import { fileByFile } from '../tree/file-by-file.ts';
import { someNode } from '../tree/find-node.ts';
import { modeSetsKey } from '../tree/modes.ts';
import { isMostlyBare, tallyAcross, tallyOf } from '../tree/tally.ts';
import { TokenReader } from '../tree/token-reader.ts';
import { isFact, type TreeDocument } from '../tree/token-tree.ts';
import { readTraits } from '../tree/traits.ts';
import { defineDtcgToken, isLocal } from './read-token.ts';

const SHARED_KEYS = ['$type', '$description', '$deprecated', '$extensions'];
const TOKEN_KEYS = ['$value', '$ref', 'alpha', ...SHARED_KEYS];
const GROUP_KEYS = ['$extends', '$ref', '$schema', '$defs', '$root', ...SHARED_KEYS];
const OWN_KEYS = new Set(TOKEN_KEYS.filter((key) => key.startsWith('$')));

const EXTENDS_KEYS: ReadonlySet<string> = new Set(['$extends', '$ref']);

function holdsTokens(node: Json | undefined): node is JsonObject {
  return someNode(node, (inner) => '$value' in inner || '$ref' in inner);
}

class DtcgReader {
  readonly tree: TreeDocument;
  private readonly tokens: TokenReader;

  constructor(
    private readonly source: SourceFile,
    reading: Reading,
    private readonly readsModes: boolean,
  ) {
    this.tokens = new TokenReader(source, reading, (entry, tree) =>
      defineDtcgToken(entry, tree, reading),
    );
    this.tree = this.tokens.tree;
  }

  node(node: JsonObject, path: string, outerType?: string): void {
    const own = typeof node.$type === 'string' ? node.$type : undefined;
    const type = own ?? outerType;
    const entry =
      path && this.isToken(node) ? { path, node, type, value: node.$value ?? null } : undefined;
    if (own && !isTokenType(own) && !(entry && needsStudio(entry, false)))
      this.checkType(canonicalType(own), path);
    if (entry) this.token(entry, outerType);
    else this.group(node, path, type);
  }

  private checkType(type: string, path: string): void {
    const hint = !isTokenType(type) && didYouMean(type.normalize('NFKC'), Object.keys(TOKEN_TYPES));
    const message = `${path || 'The file'} has the $type "${type}", which is shown as text.${hint}`;
    if (hint) this.tree.warn('unknown-type', path, message, { keys: ['$type'], topic: type });
  }

  /** `{ "$ref": … }` is an alias where it points at a token, and `$extends` where at a group. */
  private isToken(node: JsonObject): boolean {
    if ('$value' in node) return true;
    if (typeof node.$ref !== 'string') return this.readsModes && modeSetsKey(node) !== undefined;
    if (Object.keys(node).some((key) => isName(key) && isJsonObject(node[key]))) return false;
    const keys = parsePointer(node.$ref);
    const target = dig(this.source.value, keys);
    return (
      keys.includes('$value') || !isJsonObject(target) || '$value' in target || '$ref' in target
    );
  }

  private token(entry: Entry, outerType: string | undefined): void {
    const { node, path } = entry;
    const modeKeys = this.tokens.token(entry, this.readsModes);
    for (const key in node) {
      const child = node[key];
      if (OWN_KEYS.has(key) || modeKeys.includes(key)) continue;
      if (isName(key) && holdsTokens(child) && !(key === 'alpha' && '$ref' in child)) {
        const remedy = `Both are kept; to follow the format, move its value to ${path}.$root.`;
        const message = `${path} is a token and also holds tokens. ${remedy}`;
        this.tree.warn('token-with-children', path, message, { topic: '' });
        this.child(node, key, path, outerType);
      } else if (key !== 'alpha' && !isFact(key, child)) {
        const remedy =
          didYouMean(key, TOKEN_KEYS) ||
          ' Move it into $extensions, or make it a token of its own.';
        const leftOut = { node, keys: new Set([key]) };
        const message = `${path} has the unknown key "${key}", which is ignored.${remedy}`;
        this.tree.warn('unknown-key', path, message, { keys: [key], topic: key, leftOut });
      }
    }
  }

  private group(node: JsonObject, path: string, type: string | undefined): void {
    const { tree } = this;
    const group: Group = { path, ...readTraits(node, path, tree) };
    const base = node.$extends ?? (node.$ref === undefined ? undefined : { $ref: node.$ref });
    const pointer = typeof base === 'string' && !base.startsWith('{') ? { $ref: base } : base;
    if (base !== undefined) tree.document.taken.push({ node, keys: EXTENDS_KEYS });
    if (base !== undefined && isLocal(pointer, path, tree)) {
      const target = path ? asReference(pointer)?.path : undefined;
      if (target) group.extends = target;
      else {
        const message = `${path || 'The file'} cannot extend ${quoteValue(base)}. In a group, write "$extends": "{other.group}".`;
        tree.fail('invalid-extends', path, message, { keys: ['$extends'] });
      }
    }
    if (Object.keys(group).length > 1) tree.document.groups.push(group);

    for (const key in node) {
      const child = node[key];
      if (isName(key) && isJsonObject(child)) this.child(node, key, path, type);
      else if (isName(key)) {
        const remedy =
          key === 'value' ? 'Did you mean "$value"?' : `Write { "$value": ${quoteValue(child)} }.`;
        tree.stray(node, key, childPath(path, key), remedy);
      } else if (!GROUP_KEYS.includes(key) && !isFact(key, child)) {
        const at = childPath(path, key);
        const remedy = didYouMean(key, ['$value', ...GROUP_KEYS]) || ' Names cannot start with $.';
        const leftOut = { node, keys: new Set([key]) };
        tree.warn('unknown-key', at, `${at} is no property of a group, and is left out.${remedy}`, {
          leftOut,
        });
      }
    }
  }

  private child(parent: JsonObject, name: string, path: string, type: string | undefined): void {
    const node = parent[name];
    if (name && isJsonObject(node)) return this.node(node, childPath(path, name), type);
    const message = `${path || 'The file'} holds an entry with an empty name. Give it one.`;
    this.tree.fail('invalid-name', path, message, {
      keys: [''],
      leftOut: { node: parent, keys: new Set([name]) },
    });
  }
}

/** Reads a file in the DTCG format, 2025.10 or an earlier draft. */
export function readDtcg(source: SourceFile, reading: Reading, readsModes = true): SourceDocument {
  const reader = new DtcgReader(source, reading, readsModes);
  const message = 'The file holds no named tokens. Write { "name": { "$value": … } }.';
  if (isJsonObject(source.value) && !('$value' in source.value)) reader.node(source.value, '');
  else reader.tree.fail('invalid-file', '', message, { leftOut: wholeOf(source) });
  return reader.tree.document;
}

const DTCG_KEY = /^\$(value|ref|type|description|deprecated|extensions|extends|defs|root)$/;

export function hasDtcgKey(value: Json): boolean {
  return someNode(value, (node) => Object.keys(node).some((key) => DTCG_KEY.test(key)));
}

export const dtcg: Format = {
  label: 'DTCG',
  claims(file, { source }) {
    if (!hasDtcgKey(file.value) || isMostlyBare(tallyOf(file))) return undefined;
    const { dtcgOnly } = tallyAcross(source);
    return {
      evidence: dtcgOnly
        ? 'Tokens have a "$value", and there is $extends or $ref.'
        : 'Tokens have a "$value".',
    };
  },
  read: fileByFile(readDtcg),
};
