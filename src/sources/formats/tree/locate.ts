import { dig, isJsonObject, type Json, type JsonObject, type Keys } from '../../../data/json.ts';
import { PART_NAMES } from './part-names.ts';

/** The keys that lead to a path. Names may hold dots, so it cannot just be split. */
export function keysOfPath(node: Json | undefined, path: string): string[] | undefined {
  if (!path) return [];
  if (typeof node !== 'object' || node === null) return undefined;
  const children: JsonObject = Array.isArray(node) ? Object.fromEntries(node.entries()) : node;
  for (const { index } of `${path}.`.matchAll(/\./g)) {
    const key = path.slice(0, index);
    const rest = Object.hasOwn(children, key) && keysOfPath(children[key], path.slice(index + 1));
    if (rest) return [key, ...rest];
  }
  return undefined;
}

/** The engine asks by DTCG's keys, and the file may have others for the same thing. */
export function asWritten(start: Json | undefined, keys: Keys): Keys {
  let node = start;
  return keys.map((key) => {
    const others =
      key === '$extends'
        ? ['$ref']
        : [...PART_NAMES].flatMap(([theirs, ours]) => (ours === key ? theirs : []));
    const written = [key, ...others].find((name) => isJsonObject(node) && name in node) ?? key;
    node = dig(node, [written]);
    return written;
  });
}
