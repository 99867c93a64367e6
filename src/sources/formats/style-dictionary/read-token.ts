import { dig, isJsonObject, type Json } from '../../../data/json.ts';
import { cssString } from '../../../text/css-text.ts';
import {
  asNumber,
  asQuantity,
  canonicalType,
  hasReferences,
  isTokenType,
  numberText,
  typeNamed,
  typeOfValue,
} from '../../../tokens/values.ts';
import type { Reading } from '../format.ts';
import { knownIn } from '../tokens-studio/known-tokens.ts';
import { defineStudioToken } from '../tokens-studio/read-token.ts';
import { needsStudio } from '../tokens-studio/signs.ts';
import { shadow } from '../tokens-studio/values.ts';
import type { Entry } from '../tree/entries.ts';
import { rewriteReferences, VALUE_SUFFIX } from '../tree/expressions.ts';
import type { TreeDocument } from '../tree/token-tree.ts';
import { readNotes } from '../tree/traits.ts';

/** Style Dictionary's names, as a `type` or as a path's category, for our types. */
const TYPES = new Map([
  ['size', 'dimension'],
  ['fontSize', 'dimension'],
  ['time', 'duration'],
]);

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

const isShadowLayer = (layer: Json) =>
  isJsonObject(layer) &&
  ('offsetX' in layer || 'offsetY' in layer || ('x' in layer && 'blur' in layer));

/** The value as Style Dictionary's CSS transforms take it. */
export function convertedValue({ value, type }: Pick<Entry, 'value' | 'type'>): Json {
  const linked = colorOfChannels(value) ?? rewriteReferences(value, VALUE_SUFFIX);
  if (type === 'shadow' || (type === undefined && [linked].flat().some(isShadowLayer)))
    return shadow(linked);
  const isAddress =
    type === 'asset' &&
    typeof linked === 'string' &&
    !hasReferences(linked) &&
    !/^url\(/i.test(linked);
  return isAddress ? `url(${cssString(linked)})` : linked;
}

/** Reads one token of Style Dictionary 3 to 5. */
export function defineDictionaryToken(
  entry: Entry,
  tree: TreeDocument,
  { config, peers }: Reading,
): void {
  if (needsStudio(entry, true)) return defineStudioToken(entry, tree, knownIn(peers));
  const { path, node, type: stated } = entry;
  const value = convertedValue(entry);
  if (value === null) return tree.failEmpty(path);

  // Version 3 has no types. Its transforms go by a path's first name, and give bare sizes a unit.
  const attribute = dig(node, ['attributes', 'category']);
  const category = typeof attribute === 'string' ? attribute : (path.split('.')[0] ?? '');
  const isSized =
    asNumber(value) !== undefined && !/weight|line-?height|opacity|z-?index|ratio/i.test(path);
  // Until its parts have units, a composite is not valid, and so would not be inferred later.
  const shape = typeof value === 'object' ? typeOfValue(value, path) : undefined;
  const byCategory = isSized ? TYPES.get(category) : undefined;
  const implied = hasBareSize(value, shape) ? shape : byCategory;
  const named = stated === undefined ? implied : (TYPES.get(stated) ?? canonicalType(stated));
  // Some tools call every size a number.
  const isMisnamed = named === 'number' && /^[a-z]/.test(asQuantity(value)?.unit ?? '');
  const isKept =
    named !== undefined && !isMisnamed && (isTokenType(named) || typeof value === 'string');
  const type = isKept ? named : undefined;

  const unit = config.defaultUnit ?? (typeof value === 'object' ? 'px' : 'rem');
  if (!config.defaultUnit && hasBareSize(value, type)) {
    const cause =
      unit === 'rem'
        ? `${path} is a size with no unit. Such sizes are read as rem, as Style Dictionary's CSS transforms do.`
        : `${path} has a size with no unit among its parts. Such parts are read as px.`;
    const message = `${cause} Set the option "defaultUnit" to "rem" or "px" to settle it.`;
    tree.warn('assumed-unit', path, message, { keys: ['$value'], topic: unit });
  }
  tree.add({ ...readNotes(node, path, tree), path, value, type, dialect: 'math', unit });
}
