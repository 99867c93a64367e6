import { dig, isJsonObject, type Json, type JsonObject, type Keys } from '../../data/json.ts';
import { isDesignValue, isMetadata, quoteValue, typeOfValue } from '../../tokens/values.ts';
import { placeIn, type Report, type SourceFile } from '../files/source.ts';
import type { Ledger } from './ledger.ts';
import { PartIndex } from './part-index.ts';

/** Metadata by their names, but also the names of tokens. A design value under one is a value. */
const ALSO_NAMES = /^(label|title|name|note|group|category|component|status|hidden|meta|tags)$/;

/** The token that the walk is inside of. */
interface Owner {
  node: JsonObject;
  /** How many keys lead to it. */
  depth: number;
}

const valueOf = (node: JsonObject) => node.$value ?? node.value;

/** An object that is one value, such as a token or a DTCG colour. */
const isOneValue = (node: Json) =>
  isJsonObject(node) &&
  ('colorSpace' in node || '$value' in node || typeof (node.value ?? {}) !== 'object');

/** Whether a string, number or boolean that no reader took is a value, rather than a fact about a token. */
function isValue(
  leaf: Json,
  key: string,
  owner: Owner | undefined,
  inExtensions: boolean,
): boolean {
  if (leaf === null || leaf === '' || key === 'type') return false;
  const own = owner && valueOf(owner.node);
  if (leaf === own || leaf === dig(own, [key])) return false;
  if (isDesignValue(leaf)) return true;
  if (inExtensions) return typeof leaf === 'number' && /alpha|opacity/i.test(key);
  if (typeof leaf === 'number' || /value/i.test(key)) return true;
  if (typeof leaf !== 'string') return false;
  // Other text is a value only beside a token whose own value is such text.
  const isText = typeof own === 'string' && !isDesignValue(own) && !typeOfValue(own, '');
  return isText || typeOfValue(leaf, '') !== undefined;
}

interface Unread {
  keys: Keys;
  value: Json;
  owner: Owner | undefined;
}

/** The values in a file that no document took: how many, and those that no diagnostic accounts for. */
function findUnread(source: SourceFile, taken: PartIndex, leftOut: PartIndex, ledger: Ledger) {
  const unread: Unread[] = [];
  const trail: string[] = [];
  let count = 0;

  function visit(
    node: JsonObject,
    outer: Owner | undefined,
    wasExcused: boolean,
    inExtensions: boolean,
  ) {
    const own = taken.keysOf(node);
    const excuses = leftOut.keysOf(node);
    const isToken = own !== undefined && !inExtensions && valueOf(node) !== undefined;
    const owner = isToken ? { node, depth: trail.length } : outer;
    for (const key in node) {
      if (own?.has(key) || key === '$type' || key === '$description') continue;
      const child = node[key] ?? null;
      const isObject = typeof child === 'object' && child !== null;
      const isTaken = isObject && taken.has(child);
      // A group may have any name, but inside a token some names are known to hold no values.
      const mayBeFact = isObject
        ? (owner ?? inExtensions) && !isTaken
        : !(ALSO_NAMES.test(key) && isDesignValue(child));
      if (mayBeFact && isMetadata(key)) continue;
      if (!isTaken && ledger.settings.has(child)) continue;

      // A map of modes that is left out as a whole needs no closer look.
      if (inExtensions && isJsonObject(child) && leftOut.isWhole(child)) {
        const read = taken.keysOf(child);
        for (const name in child) if (!read?.has(name) && !taken.has(Object(child[name]))) count++;
        continue;
      }

      const isNamed = excuses?.has(key) ?? false;
      trail.push(key);
      if (isObject && (isTaken || !isOneValue(child)))
        visit(
          child as JsonObject,
          owner,
          wasExcused || isNamed,
          inExtensions || key === '$extensions',
        );
      else if (isObject || isNamed || isValue(child, key, owner, inExtensions)) {
        count++;
        const isExcused = wasExcused || isNamed || (isObject && leftOut.has(child));
        if (!isExcused) unread.push({ keys: [...trail], value: child, owner });
      }
      trail.pop();
    }
  }
  const { value } = source;
  if (typeof value === 'object' && value && !ledger.settings.has(value))
    visit(value as JsonObject, undefined, false, false);
  return { count, unread };
}

function reportUnread(source: SourceFile, { keys, value, owner }: Unread, report: Report): void {
  const path = keys.slice(0, owner?.depth).join('.');
  const inner = owner && keys.slice(owner.depth).join('.');
  const cause = inner
    ? `${path} has ${quoteValue(value)} under "${inner}", which nothing reads, so that value is left out.`
    : `${path} holds ${quoteValue(value)}, which is not read as a token, and is left out.`;
  report({
    severity: 'warning',
    code: 'unread-value',
    message: `${cause} Make it a token of its own, or convert it with the option "preprocess".`,
    path,
    topic: owner
      ? keys.slice(owner.depth, owner.depth + (inner?.startsWith('$extensions') ? 2 : 1)).join()
      : '',
    ...placeIn(source, keys),
  });
}

/** Reports each value in the data files that no document took. Gives the number left out, by file. */
export function reportUnreadValues(
  taken: PartIndex,
  ledger: Ledger,
  report: Report,
): Map<string, number> {
  const leftOut = new PartIndex([ledger.leftOut]);
  const counts = new Map<string, number>();
  const seen = new Set<Json>();
  for (const source of ledger.sources) {
    if (source.stylesheet || seen.has(source.value)) continue;
    seen.add(source.value);
    const { count, unread } = findUnread(source, taken, leftOut, ledger);
    counts.set(source.file, (counts.get(source.file) ?? 0) + count);
    for (const one of unread) reportUnread(source, one, report);
  }
  return counts;
}
