import { dig, isJsonObject, type Json } from '../../../data/json.ts';
import type { Definition } from '../../../tokens/model.ts';
import { hasReferences } from '../../../tokens/values.ts';
import { childPath, type Entry } from '../tree/entries.ts';
import type { TreeDocument } from '../tree/token-tree.ts';
import { readNotes } from '../tree/traits.ts';
import type { KnownTokens } from './known-tokens.ts';
import { type Typing, typingOfProperty, typingOfType } from './type-names.ts';
import { isBlank, reshaped, withReferences } from './values.ts';

const MODIFY = ['$extensions', 'studio.tokens', 'modify'];

function valueOf(
  given: Json,
  typing: Typing,
  known: KnownTokens,
): Pick<Definition, 'value' | 'dialect'> & Typing {
  const value = reshaped(withReferences(given, known.paths, typing.type), typing.type);
  // A weight of "Bold Italic" resolves to 700, so typography that refers to it is given the slant here.
  if (typing.type === 'typography' && isJsonObject(value) && known.isItalic(value.fontWeight))
    value.fontStyle ??= 'italic';
  // "other" says nothing of a value that is made from tokens, so they decide its type.
  const isOpen = typing.type === 'other' && hasReferences(value);
  return { value, dialect: 'math', ...(isOpen ? {} : typing) };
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
  const typing = type === undefined ? {} : typingOfType(type);
  if (value === null || (isBlank(value) && typing.type !== 'string' && type !== 'other'))
    return tree.failEmpty(path);

  const { type: _written, ...notes } = readNotes(node, path, tree);
  const definition: Definition = { ...notes, path, ...valueOf(value, typing, known) };
  const modify = dig(node, MODIFY);
  if (modify && (typing.type ?? 'color') === 'color') {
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
      ...valueOf(part, typingOfProperty(name), known),
    });
  }
}
