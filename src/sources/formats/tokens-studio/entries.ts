import { isJsonObject, type Json, type JsonObject } from '../../../data/json.ts';
import { childPath } from '../tree/token-tree.ts';

/** A token as Tokens Studio writes it, with or without `$` before its keys. */
export interface Entry {
  path: string;
  node: JsonObject;
  value: Json;
  /** Its own, or the nearest group's. */
  type?: string;
}

const GROUP_KEYS = new Set(['type', 'description']);

export function textAt(node: JsonObject, key: string): string | undefined {
  const text = node[`$${key}`] ?? node[key];
  return typeof text === 'string' && text ? text : undefined;
}

/** A group may hold a token that is itself named "value". */
export function isToken(node: JsonObject): boolean {
  if ('$value' in node) return true;
  const { value } = node;
  if (!isJsonObject(value)) return value !== undefined;
  if ('unit' in value) return true;
  const holdsToken = (inner: Json | undefined): boolean =>
    isJsonObject(inner) &&
    ('$value' in inner || 'value' in inner || Object.values(inner).some(holdsToken));
  return textAt(node, 'type') !== undefined ? !isToken(value) : !holdsToken(value);
}

/** The tokens of a set in the order written. `onStray` hears of what is neither token nor group. */
export function entriesOf(set: Json | undefined, onStray?: (path: string) => void): Entry[] {
  const entries: Entry[] = [];
  const visit = (node: JsonObject, path: string, inherited?: string) => {
    const type = textAt(node, 'type') ?? inherited;
    const token = path !== '' && isToken(node);
    if (token) entries.push({ path, node, type, value: node.$value ?? node.value ?? null });
    for (const [key, child] of Object.entries(node)) {
      if ((key.startsWith('$') && key !== '$root') || (token && key === 'value')) continue;
      if (isJsonObject(child)) visit(child, childPath(path, key), token ? inherited : type);
      else if (!token && !GROUP_KEYS.has(key)) onStray?.(childPath(path, key));
    }
  };
  if (isJsonObject(set)) visit(set, '');
  return entries;
}
