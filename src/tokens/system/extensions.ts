import { cached } from '../../data/collections.ts';
import type { Json, JsonObject } from '../../data/json.ts';
import type { Definition, TokenData, TokenSystem } from '../model.ts';

const sizeOf = (value: Json | undefined) => JSON.stringify(value ?? null).length;

// Reloads share the parsed content of unchanged files, so most tokens are measured once.
const sizesOf = /* @__PURE__ */ cached((extensions: JsonObject) =>
  Object.entries(extensions).map(([key, value]) => ({ key, size: key.length + sizeOf(value) })),
);

/** The keys of `$extensions` that fit, each on all of its tokens or on none. The smallest go first. */
function keysWithin(data: TokenData, budget: number): Set<string> {
  const totals = new Map<string, number>();
  for (const { tokens } of budget > 0 ? data.documents : []) {
    for (const { extensions } of tokens) {
      for (const { key, size } of extensions ? sizesOf(extensions) : [])
        totals.set(key, (totals.get(key) ?? 0) + size);
    }
  }
  let spent = 0;
  const fitting = [...totals]
    .sort(([, a], [, b]) => a - b)
    .filter(([, size]) => (spent += size) <= budget);
  return new Set(fitting.map(([key]) => key));
}

/** A system's data for a browser, with at most `budget` characters of `$extensions`. */
export function dataWithExtensions({ data }: TokenSystem, budget: number): TokenData {
  const keys = keysWithin(data, budget);
  const trim = (definition: Definition): Definition => {
    if (!definition.extensions) return definition;
    const { extensions, ...rest } = definition;
    const kept = Object.entries(extensions).filter(([key]) => keys.has(key));
    return kept.length ? { ...rest, extensions: Object.fromEntries(kept) } : rest;
  };
  const documents = data.documents.map((document) => ({
    ...document,
    tokens: document.tokens.map(trim),
  }));
  return { ...data, documents };
}
