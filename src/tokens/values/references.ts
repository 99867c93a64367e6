import { cssReferences } from './dialects/css-references.ts';
import { type Definition, isJsonObject, type Json } from '../model.ts';

export type Keys = readonly (string | number)[];

export interface Reference {
  path: string;
  /** Keys into the target's value, where a `$ref` points at a part of it. */
  into: readonly string[];
}

/** A string with references among other text, cut up in order. */
export type Template = (string | Reference)[];

const ALIAS = /^\{([^{}"]+)\}$/;
const EMBEDDED = /\{(?!\s)([^{};"']+)(?<!\s)\}/;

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

/** The reference that makes up the whole of `value`: `"{a.b}"` or `{ "$ref": "#/a/b" }`. */
export function asReference(value: Json | undefined): Reference | undefined {
  if (typeof value === 'string') {
    const path = value.startsWith('{') ? ALIAS.exec(value)?.[1] : undefined;
    return path === undefined ? undefined : { path, into: [] };
  }
  if (!isJsonObject(value) || typeof value.$ref !== 'string') return undefined;
  const segments = parsePointer(value.$ref);
  const split = segments.includes('$value') ? segments.indexOf('$value') : segments.length;
  return { path: segments.slice(0, split).join('.'), into: segments.slice(split + 1) };
}

export function asTemplate(value: Json | undefined): Template | undefined {
  if (typeof value !== 'string' || !value.includes('{')) return undefined;
  const pieces = value.split(EMBEDDED);
  if (pieces.length === 1) return undefined;
  return pieces.map((piece, index) => (index % 2 ? { path: piece, into: [] } : piece));
}

function collect(value: Json | undefined, found: Reference[]): Reference[] {
  const reference = asReference(value);
  if (reference) found.push(reference);
  else if (typeof value === 'object' && value) {
    for (const child of Object.values(value)) collect(child, found);
  } else if (typeof value === 'string') {
    for (const piece of asTemplate(value) ?? []) if (typeof piece !== 'string') found.push(piece);
  }
  return found;
}

export function hasReferences(value: Json): boolean {
  return collect(value, []).length > 0;
}

/** Every reference in a definition, in the order written. */
export function referencesIn(definition: Definition): Reference[] {
  if (definition.dialect === 'css') return cssReferences(definition);
  const { value, alpha, modify } = definition;
  const found = definition.verbatim ? [] : collect(value, []);
  return alpha === undefined && !modify
    ? found
    : collect([alpha ?? null, modify?.amount ?? null, modify?.color ?? null], found);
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
