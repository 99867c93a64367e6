import type { Json } from '../../../data/json.ts';
import { LIMITS } from '../../../tokens/values.ts';
import { UnreadableFile } from '../source.ts';

export function tooDeep(): UnreadableFile {
  return new UnreadableFile(
    'limit',
    `The data is nested more than ${LIMITS.depth} levels deep. Flatten it.`,
  );
}

/** Counts the keys in parsed JSON, and refuses it if it is too deep to walk safely. */
export function countKeys(value: Json | undefined, depth = 0): number {
  if (typeof value !== 'object' || value === null) return 0;
  if (depth > LIMITS.depth) throw tooDeep();
  let count = 0;
  if (Array.isArray(value)) for (const item of value) count += countKeys(item, depth + 1);
  else for (const key in value) count += 1 + countKeys(value[key], depth + 1);
  return count;
}

/**
 * A JSON copy of data that code or YAML made. Such data may use one object in many places, or
 * inside itself, so the copy is bounded. What JSON cannot hold goes to `onForeign` and is left out.
 */
export function toJson(data: unknown, onForeign: (keys: string[], kind: string) => void): Json {
  const seen = new Set<unknown>();
  let budget: number = LIMITS.expansion;
  const copy = (value: unknown, keys: string[], repeated: boolean): Json | undefined => {
    if (repeated && budget-- === 0) {
      throw new UnreadableFile(
        'limit',
        `Repeated parts expand to more than ${LIMITS.expansion} values. Use aliases instead.`,
      );
    }
    if (value === null || value === undefined) return value;
    if (typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean')
      return value;
    if (
      typeof value !== 'object' ||
      value instanceof Set ||
      value instanceof Promise ||
      value instanceof Date
    ) {
      onForeign(keys, typeof value === 'object' ? value.constructor.name : typeof value);
      return undefined;
    }
    if (keys.length > LIMITS.depth) throw tooDeep();
    const again = repeated || seen.has(value);
    seen.add(value);
    if (Array.isArray(value))
      return value.map((item, index) => copy(item, [...keys, `${index}`], again) ?? null);
    const entries: [unknown, unknown][] = value instanceof Map ? [...value] : Object.entries(value);
    return Object.fromEntries(
      entries
        .map(([key, item]) => [String(key), copy(item, [...keys, String(key)], again)] as const)
        .filter(([, item]) => item !== undefined),
    );
  };
  return copy(data, [], false) ?? null;
}
