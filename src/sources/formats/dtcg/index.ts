import { dig, isJsonObject, type Json, type JsonObject, parsePointer } from '../../../data/json.ts';
import { didYouMean } from '../../../text/suggest.ts';
import type { Definition, Group } from '../../../tokens/model.ts';
import {
  asNumber,
  asReference,
  canonicalType,
  isTokenType,
  quoteValue,
  TOKEN_TYPES,
} from '../../../tokens/values.ts';
import { isRemote, remoteMessage } from '../../files/find-path.ts';
import type { Report, SourceDocument, SourceFile } from '../../files/source.ts';
import type { Format } from '../format.ts';
import { fileByFile } from '../tree/file-by-file.ts';
import { someNode } from '../tree/find-node.ts';
import { childPath, TreeDocument } from '../tree/token-tree.ts';
import { readExtensions, readTraits } from '../tree/traits.ts';

const SHARED_KEYS = ['$type', '$description', '$deprecated', '$extensions'];
const TOKEN_KEYS = ['$value', '$ref', 'alpha', ...SHARED_KEYS];
const GROUP_KEYS = ['$extends', '$ref', '$schema', '$defs', '$root', ...SHARED_KEYS];

const isName = (key: string) => !key.startsWith('$') || key === '$root';

function holdsTokens(node: Json | undefined): node is JsonObject {
  return someNode(node, (inner) => '$value' in inner || '$ref' in inner);
}

/** The first `$ref` in a value that leaves the merged tokens. */
function foreignPointer(value: Json | undefined): string | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  if (isJsonObject(value) && typeof value.$ref === 'string' && !value.$ref.startsWith('#'))
    return value.$ref;
  for (const child of Object.values(value)) {
    const found = foreignPointer(child);
    if (found !== undefined) return found;
  }
  return undefined;
}

class DtcgReader extends TreeDocument {
  node(node: JsonObject, path: string): void {
    const type = typeof node.$type === 'string' ? canonicalType(node.$type) : undefined;
    const hint =
      type && !isTokenType(type) && didYouMean(type.normalize('NFKC'), Object.keys(TOKEN_TYPES));
    if (hint)
      this.warnOnce(
        'unknown-type',
        type,
        path,
        `${path || 'The file'} has the $type "${type}", which is shown as text.${hint}`,
        ['$type'],
      );
    if (path && this.isToken(node)) this.token(node, path);
    else this.group(node, path);
  }

  /** `{ "$ref": … }` is an alias where it points at a token, and `$extends` where at a group. */
  private isToken(node: JsonObject): boolean {
    if ('$value' in node) return true;
    if (typeof node.$ref !== 'string') return false;
    if (Object.keys(node).some((key) => isName(key) && isJsonObject(node[key]))) return false;
    const keys = parsePointer(node.$ref);
    const target = dig(this.source.value, keys);
    return (
      keys.includes('$value') || !isJsonObject(target) || '$value' in target || '$ref' in target
    );
  }

  private isLocal(value: Json | undefined, path: string): boolean {
    const pointer = foreignPointer(value);
    if (pointer === undefined) return true;
    if (isRemote(pointer))
      this.fail('remote-reference', path, `${path}: ${remoteMessage(pointer)}`, ['$value']);
    else {
      const remedy = `Add that file to the sources, and point at "#${pointer.split('#')[1] ?? '/path/to/token'}".`;
      this.fail(
        'invalid-pointer',
        path,
        `${path} points into another file, "${pointer}". ${remedy}`,
        ['$value'],
      );
    }
    return false;
  }

  private token(node: JsonObject, path: string): void {
    const value = '$value' in node ? (node.$value ?? null) : { $ref: node.$ref };
    const definition: Definition = {
      path,
      value,
      ...readTraits(node, path, this),
      ...readExtensions(node),
    };
    if (typeof node.$description === 'string' && node.$description)
      definition.description = node.$description;
    if (node.alpha !== undefined && !holdsTokens(node.alpha))
      definition.alpha = node.alpha ?? undefined;
    if (value === null)
      this.fail('invalid-value', path, `${path} has no value. Give it one, or remove it.`, [
        '$value',
      ]);
    else if (this.isLocal(value, path)) this.add(definition);

    for (const key of Object.keys(node)) {
      const child = node[key];
      if (isName(key) && holdsTokens(child)) {
        const remedy = `Both are kept; to follow the format, move its value to ${path}.$root.`;
        this.warnOnce(
          'token-with-children',
          path,
          path,
          `${path} is a token and also holds tokens. ${remedy}`,
        );
        this.child(child, path, key);
      } else if (!TOKEN_KEYS.includes(key)) {
        const remedy = didYouMean(key, TOKEN_KEYS) || ' Move it into $extensions.';
        const message = `${path} has the unknown key "${key}", which is ignored here and in the rest of the file.`;
        this.warnOnce('unknown-key', key, path, message + remedy, [key]);
      }
    }
  }

  private group(node: JsonObject, path: string): void {
    const group: Group = { path, ...readTraits(node, path, this) };
    const base = node.$extends ?? (node.$ref === undefined ? undefined : { $ref: node.$ref });
    const pointer = typeof base === 'string' && !base.startsWith('{') ? { $ref: base } : base;
    if (base !== undefined && this.isLocal(pointer, path)) {
      const target = path ? asReference(pointer)?.path : undefined;
      if (target) group.extends = target;
      else {
        const message = `${path || 'The file'} cannot extend ${quoteValue(base)}. In a group, write "$extends": "{other.group}".`;
        this.fail('invalid-extends', path, message, ['$extends']);
      }
    }
    if (Object.keys(group).length > 1) this.document.groups.push(group);

    for (const key of Object.keys(node)) {
      const child = node[key];
      const at = childPath(path, key);
      if (isName(key) && isJsonObject(child)) this.child(child, path, key);
      else if (isName(key)) {
        const remedy =
          key === 'value' ? 'Did you mean "$value"?' : `Write { "$value": ${quoteValue(child)} }.`;
        this.warn(
          'not-a-token',
          at,
          `${at} is neither a token nor a group, and is left out. ${remedy}`,
        );
      } else if (!GROUP_KEYS.includes(key)) {
        const remedy = didYouMean(key, ['$value', ...GROUP_KEYS]) || ' Names cannot start with $.';
        this.warn('unknown-key', at, `${at} is no property of a group, and is left out.${remedy}`);
      }
    }
  }

  private child(node: JsonObject, parent: string, name: string): void {
    if (name) this.node(node, childPath(parent, name));
    else
      this.fail(
        'invalid-name',
        parent,
        `${parent || 'The file'} holds an entry with an empty name. Give it one.`,
        [''],
      );
  }
}

/** Reads a file in the DTCG format, 2025.10 or an earlier draft. */
export function readDtcg(source: SourceFile, report: Report, defaultUnit?: string): SourceDocument {
  const reader = new DtcgReader(source, report);
  if (isJsonObject(source.value) && !('$value' in source.value)) reader.node(source.value, '');
  else
    reader.fail(
      'invalid-file',
      '',
      'The file holds no named tokens. Write { "name": { "$value": … } }.',
    );
  // Style Dictionary 4 and 5 write this syntax with bare sizes. Their type may come from a group.
  for (const token of defaultUnit ? reader.document.tokens : []) {
    if (asNumber(token.value) === undefined) continue;
    token.dialect = 'math';
    token.unit = defaultUnit;
  }
  return reader.document;
}

export const dtcg: Format = {
  label: 'DTCG',
  claims({ value }) {
    const isMarked = (node: JsonObject) =>
      Object.keys(node).some(
        (key) =>
          key !== '$schema' && [...TOKEN_KEYS, ...GROUP_KEYS].includes(key) && key.startsWith('$'),
      );
    return someNode(value, isMarked) ? 'sure' : undefined;
  },
  read: fileByFile((file, report, { defaultUnit }) => readDtcg(file, report, defaultUnit)),
};
