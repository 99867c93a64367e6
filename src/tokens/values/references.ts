import { isJsonObject, type Json, type JsonObject, own, parsePointer } from '../../data/json.ts';
import { variablesIn } from '../../text/css-variables.ts';
import type { Definition, TokenDocument } from '../model.ts';

export interface Reference {
  path: string;
  /** Keys into the target's value, where a `$ref` points at a part of it. */
  into: readonly string[];
}

/** A string with references among other text, cut up in order. */
export type Template = (string | Reference)[];

const ALIAS = /^\{([^{}"]+)\}$/;
const EMBEDDED = /\{(?!\s)([^{};"']+)(?<!\s)\}/;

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

/** The `$ref` that `asReference` reads as this reference. */
export function pointerTo({ path, into }: Reference): JsonObject {
  const keys = into.length ? [path, '$value', ...into] : [path];
  const escaped = keys.map((key) =>
    key.replaceAll('~', '~0').replaceAll('/', '~1').replaceAll('%', '%25'),
  );
  return { $ref: `#/${escaped.join('/')}` };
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

export function hasReferences(value: Json | undefined): boolean {
  if (typeof value === 'string')
    return value.includes('{') && (ALIAS.test(value) || EMBEDDED.test(value));
  if (typeof value !== 'object' || value === null) return false;
  if (Array.isArray(value)) return value.some(hasReferences);
  for (const key in value) if (hasReferences(value[key])) return true;
  return typeof value.$ref === 'string';
}

/** Whether some of a document's definitions are CSS text, in which `var()` is the reference. */
export const holdsCss = ({ tokens }: TokenDocument): boolean =>
  tokens.some(({ dialect }) => dialect === 'css');

/** The text of a definition in the `css` dialect. */
export const cssOf = ({ value }: Definition): string => (typeof value === 'string' ? value : '');

/** The token that a `var()` in a stylesheet's definition refers to. */
export function variableReference(variable: string, definition: Definition): Reference | undefined {
  if (definition.passesOn && variable === `--${definition.path}`) return undefined;
  return { path: own(definition.targets, variable) ?? variable.slice(2), into: [] };
}

/** Every reference in a definition, in the order written. */
export function referencesIn(definition: Definition): Reference[] {
  if (definition.dialect === 'css') {
    return variablesIn(cssOf(definition)).flatMap(
      (name) => variableReference(name, definition) ?? [],
    );
  }
  const { value, alpha, modify } = definition;
  const found = definition.verbatim || !hasReferences(value) ? [] : collect(value, []);
  return alpha === undefined && !modify ? found : collect([alpha ?? null, modify ?? null], found);
}
