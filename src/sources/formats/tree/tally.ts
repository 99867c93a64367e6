// Counts the tokens that speak for each format. A format is chosen by these counts over a whole source.
import { cached } from '../../../data/collections.ts';
import { dig, isJsonObject, type JsonObject } from '../../../data/json.ts';
import { asNumber, hasReferences, typeOfValue } from '../../../tokens/values.ts';
import type { SourceFile } from '../../files/source.ts';
import { studioSign } from '../tokens-studio/signs.ts';
import { type Entry, isBuilt, walkTokens } from './entries.ts';
import { isFact } from './token-tree.ts';

const EMPTY = {
  tokens: 0,
  /** Tokens that are written with `$value`. */
  withDollar: 0,
  /** Colours, sizes and the like outside any token, as a plain object has them. */
  bareValues: 0,
  /** `$ref` and `$extends`, which only DTCG has. */
  dtcgOnly: 0,
  references: 0,
  /** References that end in `.value`. */
  suffixed: 0,
  /** Tokens with an `original`, and those among them that Style Dictionary has surely built. */
  withOriginal: 0,
  built: 0,
  /** Tokens with an id from Figma. */
  figmaIds: 0,
  /** Tokens by their `studioSign`. */
  own: 0,
  syntax: 0,
  bare: 0,
  weak: 0,
  /** Tokens that Tokens Studio never writes. */
  foreign: 0,
  /** Dimensions with no unit, which Style Dictionary and Tokens Studio read differently, and those under `size`. */
  bareSizes: 0,
  sizesByCategory: 0,
};

export type Tally = typeof EMPTY;

export function figmaExtension(node: JsonObject, name: string) {
  const { $extensions } = node;
  return dig($extensions, [`com.figma.${name}`]) ?? dig($extensions, ['com.figma', name]);
}

/** What the plugin never writes: DTCG's structured values, and Style Dictionary's own keys. */
function isForeign({ node, value, type }: Entry): boolean {
  if (type === undefined || 'comment' in node || 'attributes' in node) return true;
  if (isJsonObject(value)) return 'colorSpace' in value || 'unit' in value || 'offsetX' in value;
  return typeof value === 'string' && value.includes('.value}');
}

function countToken(tally: Tally, entry: Entry): void {
  const { node, value, type, path } = entry;
  tally.tokens++;
  if ('$value' in node) tally.withDollar++;
  if (hasReferences(value)) tally.references++;
  if (typeof value === 'string' && /\.\$?value\}/.test(value)) tally.suffixed++;
  if (isJsonObject(value) && '$ref' in value) tally.dtcgOnly++;
  if (isBuilt(node)) tally.withOriginal++;
  if (
    isBuilt(node) &&
    ('filePath' in node || 'isSource' in node || 'path' in node || 'name' in node)
  )
    tally.built++;
  if (node.$extensions && (figmaExtension(node, 'variableId') ?? figmaExtension(node, 'aliasData')))
    tally.figmaIds++;

  const sign = studioSign(entry);
  if (sign !== 'own' && isForeign(entry)) tally.foreign++;
  else if (sign) tally[sign]++;
  const isBare =
    typeof value === 'number' || (!('$value' in node) && asNumber(value) !== undefined);
  if (isBare && asNumber(value) !== 0 && /^(dimension|size|fontSize)$/.test(type ?? '')) {
    tally.bareSizes++;
    if (path.startsWith('size.')) tally.sizesByCategory++;
  }
}

export const tallyOf = cached(({ value }: SourceFile): Tally => {
  const tally = { ...EMPTY };
  const token = (entry: Entry) => {
    // `{ value: 16, unit: 'px' }` is a value by itself.
    if ('unit' in entry.node && !('$value' in entry.node)) tally.bareValues++;
    else countToken(tally, entry);
  };
  const group = (node: JsonObject) =>
    void (tally.dtcgOnly += Number('$extends' in node || '$ref' in node));
  const stray = (node: JsonObject, key: string) => {
    const isValue = hasReferences(node[key]) || typeOfValue(node[key], '') !== undefined;
    tally.bareValues += Number(isValue && !isFact(key, node[key]));
  };
  walkTokens(value, { token, group, stray }, true);
  return tally;
});

/** The sum over some files. Each file asks about the same list, so it is kept. */
export const tallyAcross = cached((files: readonly SourceFile[]): Tally => {
  const sum = { ...EMPTY };
  for (const tally of files.map(tallyOf))
    for (const key of Object.keys(sum) as (keyof Tally)[]) sum[key] += tally[key];
  return sum;
});

/** Whether a file is a plain object, in spite of a few entries that look like tokens. */
export function isMostlyBare({ bareValues, tokens, dtcgOnly }: Tally): boolean {
  return bareValues > Math.max(tokens, 1) && dtcgOnly === 0;
}
