// Finds the tokens in nested objects, whether they are written with `$value` or with `value`.
import { isJsonObject, type Json, type JsonObject } from '../../../data/json.ts';
import { someNode } from './find-node.ts';
import { modeSetsKey } from './modes.ts';

/** A token as its file has it. */
export interface Entry {
  path: string;
  node: JsonObject;
  /** `null` where it has none, or has one only for each mode. */
  value: Json;
  /** Its own, or the nearest group's. */
  type?: string;
}

export const childPath = (path: string, name: string): string => (path ? `${path}.${name}` : name);

export const isName = (key: string): boolean => !key.startsWith('$') || key === '$root';

export function textAt(node: JsonObject, key: string): string | undefined {
  const text = node[`$${key}`] ?? node[key];
  return typeof text === 'string' && text ? text : undefined;
}

const hasValue = (node: JsonObject) => '$value' in node || ('value' in node && !('unit' in node));

/** A group may hold a token that is itself named "value". */
export function isToken(node: JsonObject): boolean {
  if ('$value' in node) return true;
  const { value } = node;
  if (value === undefined) return modeSetsKey(node) !== undefined;
  // A token may hold a colour modifier, which has a type and a value too.
  if (!isJsonObject(value) || /^(lighten|darken|mix|alpha)$/.test(textAt(value, 'type') ?? ''))
    return true;
  return textAt(node, 'type') === undefined ? !someNode(value, hasValue) : !hasValue(value);
}

/** Whether a token is from Style Dictionary's output, which keeps what was written under `original`. */
export function isBuilt(node: JsonObject): boolean {
  const { original } = node;
  return isJsonObject(original) && (original.$value ?? original.value) !== undefined;
}

export interface Visitor {
  token(entry: Entry): void;
  group?(node: JsonObject, path: string): void;
  /** What is neither a token nor a group. */
  stray?(group: JsonObject, key: string, path: string): void;
}

/** The keys of a token that hold objects of its own, and no further tokens. */
const OWN_OBJECTS = /^(value|attributes|sets|modes|values|valuesByMode)$|.Value$/;

/** Visits tokens and groups in the order written. With `built`, an `original` is no token of its own. */
export function walkTokens(root: Json | undefined, visitor: Visitor, built = false): void {
  const visit = (node: JsonObject, path: string, inherited?: string) => {
    const type = textAt(node, 'type') ?? inherited;
    const token = path !== '' && isToken(node);
    if (token) visitor.token({ path, node, type, value: node.$value ?? node.value ?? null });
    else visitor.group?.(node, path);

    for (const key in node) {
      const child = node[key];
      if (!isName(key) || (token && (OWN_OBJECTS.test(key) || (built && key === 'original'))))
        continue;
      if (!isJsonObject(child)) {
        if (!token && key !== 'type') visitor.stray?.(node, key, childPath(path, key));
      } else if ((!token && key !== 'attributes') || someNode(child, hasValue))
        visit(child, childPath(path, key), type);
    }
  };
  if (isJsonObject(root)) visit(root, '');
}

export function entriesOf(root: Json | undefined): Entry[] {
  const entries: Entry[] = [];
  walkTokens(root, { token: (entry) => entries.push(entry) });
  return entries;
}
