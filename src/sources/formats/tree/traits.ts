import { dig, isJsonObject, type JsonObject } from '../../../data/json.ts';
import type { Definition, Traits } from '../../../tokens/model.ts';
import { canonicalType, quoteValue, STABILITIES, TIERS } from '../../../tokens/values.ts';
import type { TreeDocument } from './token-tree.ts';

/** Reads the properties that tokens and groups share. A wrong one is reported and left out. */
export function readTraits(node: JsonObject, path: string, tree: TreeDocument): Traits {
  const traits: Traits = {};
  const reject = (keys: string[], expected: string) => {
    const cause = `${path || 'The file'} has ${keys.at(-1)} ${quoteValue(dig(node, keys))}, which is ignored.`;
    tree.warn('invalid-property', path, `${cause} Write ${expected}.`, { keys });
  };
  const { $type, $deprecated, $description, $extensions } = node;

  if (typeof $type === 'string' && $type) traits.type = canonicalType($type);
  else if ($type !== undefined) reject(['$type'], 'the name of a type, such as "color"');

  if (typeof $deprecated === 'string' || typeof $deprecated === 'boolean')
    traits.deprecated = $deprecated;
  else if ($deprecated !== undefined) reject(['$deprecated'], 'true, false or the reason');

  if (typeof ($description ?? '') !== 'string') reject(['$description'], 'a string');

  if (isJsonObject($extensions) && isJsonObject($extensions.tokenscope)) {
    const level = <Level extends string>(name: string, levels: readonly Level[]) => {
      const keys = ['$extensions', 'tokenscope', name];
      const given = dig(node, keys);
      const found = levels.find((candidate) => candidate === given);
      if (!found && given !== undefined) reject(keys, `one of: ${levels.join(', ')}`);
      return found;
    };
    const [tier, stability] = [level('tier', TIERS), level('stability', STABILITIES)];
    if (tier) traits.tier = tier;
    if (stability) traits.stability = stability;
  }
  return traits;
}

const asText = (value: unknown) => (typeof value === 'string' && value ? value : undefined);

/** What any format may say of a token beside its value, with a `$` before the key or without. */
export function readNotes(
  node: JsonObject,
  path: string,
  tree: TreeDocument,
): Omit<Definition, 'path' | 'value'> {
  const notes: Omit<Definition, 'path' | 'value'> = readTraits(node, path, tree);
  const { $description, comment, description, deprecated, $extensions, alpha } = node;
  const about = asText($description) ?? asText(comment) ?? asText(description);
  if (about) notes.description = about;
  if (deprecated)
    notes.deprecated ??= asText(deprecated) ?? asText(node.deprecated_comment) ?? true;
  if (isJsonObject($extensions)) notes.extensions = $extensions;
  // A token may have a child that is named "alpha".
  if (alpha !== undefined && alpha !== null && (!isJsonObject(alpha) || '$ref' in alpha))
    notes.alpha = alpha;
  return notes;
}

/** Notes what a group says of its tokens, where they take their type from the walk. */
export function readGroup(node: JsonObject, path: string, tree: TreeDocument): void {
  const { type: _type, ...traits } = readTraits(node, path, tree);
  if (Object.keys(traits).length) tree.document.groups.push({ ...traits, path });
}
