import { dig, isJsonObject, type Json, type JsonObject } from '../../../data/json.ts';
import type { Definition } from '../../../tokens/model.ts';
import {
  asNumber,
  canonicalType,
  isTokenType,
  numberText,
  quoteValue,
  typeNamed,
  typeOfValue,
} from '../../../tokens/values.ts';
import type { TokenscopeConfig } from '../../config/types.ts';
import type { Report, SourceDocument, SourceFile } from '../../files/source.ts';
import type { Format } from '../format.ts';
import { rewriteReferences } from '../tree/expressions.ts';
import { fileByFile } from '../tree/file-by-file.ts';
import { someNode } from '../tree/find-node.ts';
import { childPath, TreeDocument } from '../tree/token-tree.ts';
import { readExtensions, readTraits } from '../tree/traits.ts';

const VALUE_SUFFIX = /\.\$?value$/;
/** Style Dictionary's names, as a `type` or as a path's category, for our types. */
const TYPES = new Map([
  ['size', 'dimension'],
  ['fontSize', 'dimension'],
  ['time', 'duration'],
]);
const GROUP_PROPERTIES = new Set(['type', 'comment', 'description', 'attributes']);

/** A group may hold a token that is itself named "value". */
function isToken(node: JsonObject): boolean {
  if ('$value' in node) return true;
  return (
    'value' in node &&
    !someNode(node.value, (inner) => '$value' in inner || ('value' in inner && !('unit' in inner)))
  );
}

const text = (...values: (Json | undefined)[]) => values.find((value) => typeof value === 'string');

/** Its colour transforms take `{ r, g, b }` and `{ h, s, l }`, where a share up to 1 is a fraction. */
function colorOfChannels(value: Json): string | undefined {
  if (!isJsonObject(value)) return undefined;
  const { a = 1, ...channels } = value;
  const space = ['rgb', 'hsl'].find(
    (name) =>
      name.length === Object.keys(channels).length &&
      name.split('').every((key) => key in channels),
  );
  if (!space || typeof a !== 'number') return undefined;
  const parts = space.split('').map((key) => {
    const share = key === 's' || key === 'l' ? asNumber(channels[key]) : undefined;
    return share === undefined ? channels[key] : `${numberText(share > 1 ? share : share * 100)}%`;
  });
  if (!parts.every((part) => typeof part === 'string' || typeof part === 'number'))
    return undefined;
  return `${space}(${parts.join(' ')}${a === 1 ? '' : ` / ${a}`})`;
}

/** Whether a value, or a part of it, is a size whose unit has to be guessed. */
function hasBareSize(value: Json, type: string | undefined): boolean {
  if (typeof value !== 'object') return type === 'dimension' && Boolean(asNumber(value));
  const parts = typeNamed(type ?? 'string').parts?.(value) ?? [];
  return parts.some(
    (part) =>
      part.type === 'dimension' && part.name !== 'lineHeight' && asNumber(dig(value, part.keys)),
  );
}

class Reader extends TreeDocument {
  constructor(
    source: SourceFile,
    report: Report,
    private readonly config: TokenscopeConfig,
  ) {
    super(source, report);
  }

  node(node: JsonObject, path: string, outerType?: string): void {
    const traits = readTraits(node, path, this);
    const type = text(node.$type, node.type) ?? outerType;
    const token = path !== '' && isToken(node);
    if (token) this.token(node, { ...traits, path, value: null }, type);
    else if (Object.keys(traits).length)
      this.document.groups.push({ ...traits, path, type: undefined });

    for (const [key, child] of Object.entries(node)) {
      const at = childPath(path, key);
      if (key.startsWith('$') && key !== '$root') continue;
      if (
        isJsonObject(child) &&
        (!token || (key !== 'value' && !GROUP_PROPERTIES.has(key) && someNode(child, isToken)))
      ) {
        if (key !== 'attributes' || someNode(child, isToken)) this.node(child, at, type);
      } else if (!token && !GROUP_PROPERTIES.has(key)) {
        this.warn(
          'not-a-token',
          at,
          `${at} is neither a token nor a group, and is left out. Write { "value": ${quoteValue(child)} }.`,
        );
      } else if (token && /^(dark|light)Value$/.test(key)) {
        const remedy =
          'Move those values to a file of their own, and name it in the option "axes".';
        this.warnOnce(
          'unknown-key',
          key,
          path,
          `${path} has "${key}", which only your own build reads. ${remedy}`,
          [key],
        );
      }
    }
  }

  private token(node: JsonObject, start: Definition, stated: string | undefined): void {
    const { path } = start;
    const written = node.$value ?? node.value ?? null;
    const value = colorOfChannels(written) ?? rewriteReferences(written, VALUE_SUFFIX);
    if (value === null)
      return this.fail('invalid-value', path, `${path} has no value. Give it one, or remove it.`, [
        '$value',
      ]);
    const isBare = asNumber(value) !== undefined;
    // Version 3 has no types. Its transforms go by a path's first name, and give bare sizes a unit.
    const category = text(dig(node, ['attributes', 'category'])) ?? path.split('.')[0] ?? '';
    const byCategory =
      isBare && !/weight|line-?height|opacity|z-?index|ratio/i.test(path)
        ? TYPES.get(category)
        : undefined;
    // Until its parts have units, a composite is not valid, and so would not be inferred later.
    const shape = typeof value === 'object' ? typeOfValue(value, path) : undefined;
    const implied = hasBareSize(value, shape) ? shape : byCategory;
    const named = stated === undefined ? implied : (TYPES.get(stated) ?? canonicalType(stated));
    const type =
      named === undefined || isTokenType(named) || typeof value === 'string' ? named : undefined;
    const unit = this.config.defaultUnit ?? (typeof value === 'object' ? 'px' : 'rem');
    if (!this.config.defaultUnit && hasBareSize(value, type)) {
      const cause =
        unit === 'rem'
          ? `${path} is a size with no unit. Such sizes are read as rem, as Style Dictionary's CSS transforms do.`
          : `${path} has a size with no unit among its parts. Such parts are read as px.`;
      this.warnOnce(
        'assumed-unit',
        unit,
        path,
        `${cause} Set the option "defaultUnit" to "rem" or "px" to settle it.`,
        ['$value'],
      );
    }
    const deprecated =
      start.deprecated ??
      (node.deprecated ? (text(node.deprecated, node.deprecated_comment) ?? true) : undefined);
    const description = text(node.$description, node.comment, node.description);
    this.add({
      ...start,
      value,
      type,
      description,
      deprecated,
      dialect: 'math',
      unit,
      ...readExtensions(node),
    });
  }
}

function read(source: SourceFile, report: Report, config: TokenscopeConfig): SourceDocument {
  const reader = new Reader(source, report, config);
  if (isJsonObject(source.value)) reader.node(source.value, '');
  return reader.document;
}

/** Style Dictionary 3 to 5. A file in the DTCG syntax is one of these only if it has `.value` references. */
export const styleDictionary: Format = {
  label: 'Style Dictionary',
  claims({ value }) {
    if (someNode(value, (node) => '$value' in node)) {
      const hasSuffix = ({ $value }: JsonObject) =>
        typeof $value === 'string' && /\.\$?value\}/.test($value);
      return someNode(value, hasSuffix) && !someNode(value, (node) => isJsonObject(node.value))
        ? 'sure'
        : undefined;
    }
    if (!someNode(value, (node) => node !== value && isToken(node) && !('unit' in node)))
      return undefined;
    // A plain object may have a token named "value", but then it has bare values in other places too.
    const outside = (node: Json | undefined): boolean =>
      isJsonObject(node) &&
      !isToken(node) &&
      Object.entries(node).some(([key, child]) =>
        isJsonObject(child)
          ? key !== 'attributes' && outside(child)
          : !key.startsWith('$') && !GROUP_PROPERTIES.has(key),
      );
    return outside(value) ? 'likely' : 'sure';
  },
  read: fileByFile(read),
};
