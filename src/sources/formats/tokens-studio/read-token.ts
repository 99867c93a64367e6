import { dig, isJsonObject, type Json } from '../../../data/json.ts';
import type { Definition } from '../../../tokens/model.ts';
import { hasReferences } from '../../../tokens/values.ts';
import { childPath, type Entry } from '../tree/entries.ts';
import type { TreeDocument } from '../tree/token-tree.ts';
import { readNotes } from '../tree/traits.ts';
import type { KnownTokens } from './known-tokens.ts';
import { type Reading, readingOfProperty, readingOfType } from './type-names.ts';
import { isBlank, reshaped, withReferences } from './values.ts';

const MODIFY = ['$extensions', 'studio.tokens', 'modify'];

function valueOf(
  given: Json,
  reading: Reading,
  known: KnownTokens,
): Pick<Definition, 'value' | 'dialect'> & Reading {
  const value = reshaped(withReferences(given, known.paths, reading.type), reading.type);
  // A weight of "Bold Italic" resolves to 700, so typography that refers to it is given the slant here.
  if (reading.type === 'typography' && isJsonObject(value) && known.isItalic(value.fontWeight))
    value.fontStyle ??= 'italic';
  // "other" says nothing of a value that is made from tokens, so they decide its type.
  const isOpen = reading.type === 'other' && hasReferences(value);
  return { value, dialect: 'math', ...(isOpen ? {} : reading) };
}

/** The engine checks its parts, as any of them may be a reference. */
function modifierOf(written: Json, known: KnownTokens): Definition['modify'] {
  const linked = withReferences(written, known.paths);
  if (!isJsonObject(linked)) return typeof linked === 'string' ? linked : JSON.stringify(linked);
  const { type: kind = null, value: amount = null, space = 'srgb', color } = linked;
  return { kind, amount, space, ...(kind === 'mix' && { color }) };
}

/** Reads one token as the plugin means it. */
export function defineStudioToken(
  { path, node, value, type }: Entry,
  tree: TreeDocument,
  known: KnownTokens,
): void {
  const reading = type === undefined ? {} : readingOfType(type);
  if (value === null || (isBlank(value) && reading.type !== 'string' && type !== 'other'))
    return tree.fail('invalid-value', path, `${path} has no value. Give it one, or remove it.`, {
      keys: ['$value'],
    });

  const { type: _written, ...notes } = readNotes(node, path, tree);
  const definition: Definition = { ...notes, path, ...valueOf(value, reading, known) };
  const modify = dig(node, MODIFY);
  if (modify && (reading.type ?? 'color') === 'color') {
    definition.modify = modifierOf(modify, known);
    tree.document.taken.push({
      node: Object(dig(node, MODIFY.slice(0, -1))),
      keys: new Set(['modify']),
    });
  }
  tree.add(definition);

  if (type !== 'composition' || !isJsonObject(value)) return;
  const { deprecated, tier, stability } = notes;
  for (const [name, part = null] of Object.entries(value)) {
    if (isBlank(part)) continue;
    const inner = childPath(path, name);
    tree.derive(inner, path, name);
    tree.add({
      deprecated,
      tier,
      stability,
      path: inner,
      ...valueOf(part, readingOfProperty(name), known),
    });
  }
}
