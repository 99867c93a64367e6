export type Json = string | number | boolean | null | Json[] | JsonObject;

export interface JsonObject {
  [key: string]: Json | undefined;
}

/** The way from a value down to one of its parts. */
export type Keys = readonly (string | number)[];

export function isJsonObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Reads a user-keyed record, in which `constructor` is a name like any other. */
export function own<T>(
  record: Readonly<Record<string, T>> | undefined,
  key: string,
): T | undefined {
  return record && Object.hasOwn(record, key) ? record[key] : undefined;
}

/** The part of `value` that `keys` lead to. */
export function dig(value: Json | undefined, keys: Keys): Json | undefined {
  let part = value;
  for (const key of keys) {
    if (typeof part !== 'object' || part === null || !Object.hasOwn(part, key)) return undefined;
    part = Array.isArray(part) ? part[Number(key)] : part[key];
  }
  return part;
}

/** A copy of `value` with another part where `keys` lead. */
export function replaceAt(value: Json | undefined, [key, ...rest]: Keys, part: Json): Json {
  if (key === undefined) return part;
  if (Array.isArray(value))
    return value.with(Number(key), replaceAt(value[Number(key)], rest, part));
  return { ...(isJsonObject(value) && value), [key]: replaceAt(dig(value, [key]), rest, part) };
}

/** The segments of a JSON pointer (RFC 6901), given with or without `#` and the first slash. */
export function parsePointer(pointer: string): string[] {
  let text = pointer.replace(/^#?\/?/, '');
  try {
    text = decodeURIComponent(text);
  } catch {
    // A bare % is part of a name.
  }
  if (!text) return [];
  return text.split('/').map((segment) => segment.replaceAll('~1', '/').replaceAll('~0', '~'));
}

/** A copy of `value` with each string, number, boolean and null replaced. */
export function mapLeaves(value: Json, replace: (leaf: Json) => Json): Json {
  if (Array.isArray(value)) return value.map((item) => mapLeaves(item, replace));
  if (!isJsonObject(value)) return replace(value);
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, mapLeaves(item ?? null, replace)]),
  );
}

/** `base` with what `more` adds: objects merge, a list adds its items, and any other value of `base` stays. */
export function mergeJson(base: JsonObject, more: JsonObject): JsonObject {
  const merged = new Map(Object.entries(base));
  for (const [key, added] of Object.entries(more)) {
    const known = merged.get(key);
    if (known === undefined) merged.set(key, added);
    else if (isJsonObject(known) && isJsonObject(added)) merged.set(key, mergeJson(known, added));
    else if (Array.isArray(added) && added.length)
      merged.set(key, [...new Set([known, added].flat())]);
  }
  return Object.fromEntries(merged);
}
