import { isJsonObject, type Json } from '../../../data/json.ts';
import type { Definition } from '../../../tokens/model.ts';
import { asNumber, canonicalType } from '../../../tokens/values.ts';
import { isRemote, remoteMessage } from '../../files/find-path.ts';
import type { SourceFile } from '../../files/source.ts';
import type { Reading } from '../format.ts';
import { convertedValue } from '../style-dictionary/read-token.ts';
import { knownIn } from '../tokens-studio/known-tokens.ts';
import { defineStudioToken } from '../tokens-studio/read-token.ts';
import { needsStudio } from '../tokens-studio/signs.ts';
import type { Entry } from '../tree/entries.ts';
import type { TreeDocument } from '../tree/token-tree.ts';
import { readNotes } from '../tree/traits.ts';

const HOLDS_SIZES = /^(dimension|shadow|border|typography)$/;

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

/** Whether every `$ref` in a value points into the merged tokens. Reports one that does not. */
export function isLocal(value: Json | undefined, path: string, tree: TreeDocument): boolean {
  const pointer = foreignPointer(value);
  if (pointer === undefined) return true;
  const keys = ['$value'];
  if (isRemote(pointer))
    tree.fail('remote-reference', path, `${path}: ${remoteMessage(pointer)}`, { keys });
  else {
    const remedy = `Add that file to the sources, and point at "#${pointer.split('#')[1] ?? '/path/to/token'}".`;
    tree.fail(
      'invalid-pointer',
      path,
      `${path} points into another file, "${pointer}". ${remedy}`,
      { keys },
    );
  }
  return false;
}

/** Style Dictionary's `{a.value}` is `{a}`, unless a token has that very path. */
function withoutSuffix(value: Json, peers: readonly SourceFile[]): Json {
  if (typeof value !== 'string' || !value.includes('value}')) return value;
  const { paths } = knownIn(peers);
  return value.replace(/\{([^{}]+)\.\$?value\}/g, (whole, path: string) =>
    paths.has(path) && !paths.has(whole.slice(1, -1)) ? `{${path}}` : whole,
  );
}

/** Style Dictionary writes this syntax too, with assets, and with shadows that have a `type`. */
function hasDictionaryForm({ type, value }: Entry): boolean {
  return (
    type === 'asset' ||
    (type === 'shadow' && [value].flat().some((layer) => isJsonObject(layer) && 'type' in layer))
  );
}

export function defineDtcgToken(
  entry: Entry,
  tree: TreeDocument,
  { config, peers }: Reading,
): void {
  if (needsStudio(entry, false)) return defineStudioToken(entry, tree, knownIn(peers));
  const { node, path } = entry;
  const written = hasDictionaryForm(entry) ? convertedValue(entry) : entry.value;
  const value = '$value' in node ? withoutSuffix(written, peers) : { $ref: node.$ref };
  if (value === null) return tree.failEmpty(path);
  if (!isLocal(value, path, tree)) return;

  const definition: Definition = { path, value, ...readNotes(node, path, tree) };
  // Style Dictionary 4 and 5 write this syntax with bare sizes. Their type may come from a group.
  if (config.defaultUnit && asNumber(value) !== undefined) definition.dialect = 'math';
  if (
    config.defaultUnit &&
    (definition.dialect ?? HOLDS_SIZES.test(canonicalType(entry.type ?? '')))
  )
    definition.unit = config.defaultUnit;
  tree.add(definition);
}
