import { isJsonObject, type Keys, own } from './json.ts';

/** Puts `insert` where `at` leads: as the whole value, or with `cut` in place of a run of a list or a text. */
interface Change {
  at: Keys;
  cut?: [start: number, end: number];
  insert: unknown;
}

/** What turns one JSON value into another. It is JSON itself. */
export type Delta = Change[];

/** A shorter text is sent whole. */
const LONG_TEXT = 200;

/** As in JSON text, a member without a value is none. */
function keysOf(object: Record<string, unknown>): string[] {
  return Object.keys(object).filter((key) => object[key] !== undefined);
}

/** The keys of two objects, if they are the same and in the same order. */
function sharedKeys(a: Record<string, unknown>, b: Record<string, unknown>): string[] | undefined {
  const [keys, others] = [keysOf(a), keysOf(b)];
  const isSame = keys.length === others.length && keys.every((key, at) => key === others[at]);
  return isSame ? keys : undefined;
}

/** Whether two values have the same JSON text. It does not look into a part that they share. */
export function sameJson(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((item, index) => sameJson(item, b[index]));
  if (!isJsonObject(a) || !isJsonObject(b)) return false;
  return sharedKeys(a, b)?.every((key) => sameJson(a[key], b[key])) ?? false;
}

/** The run between what two lists or texts start and end with. */
function splice(at: Keys, before: string | unknown[], after: string | unknown[]): Change {
  const shorter = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shorter && sameJson(before[head], after[head])) head++;
  while (tail < shorter - head && sameJson(before.at(-1 - tail), after.at(-1 - tail))) tail++;
  return { at, cut: [head, before.length - tail], insert: after.slice(head, after.length - tail) };
}

export function deltaOf(before: unknown, after: unknown, at: Keys = []): Delta {
  if (sameJson(before, after)) return [];
  if (Array.isArray(before) && Array.isArray(after)) {
    return before.length === after.length
      ? after.flatMap((item, index) => deltaOf(before[index], item, [...at, index]))
      : [splice(at, before, after)];
  }
  if (typeof before === 'string' && typeof after === 'string' && after.length > LONG_TEXT)
    return [splice(at, before, after)];
  const keys = isJsonObject(before) && isJsonObject(after) && sharedKeys(before, after);
  if (!keys) return [{ at, insert: after }];
  return keys.flatMap((key) => deltaOf(before[key], after[key], [...at, key]));
}

/** A copy with the changes made. It shares with `value` every part that they leave alone. */
export function applyDelta<Value>(value: Value, delta: Delta): Value {
  const copies = new Set<unknown>();

  function apply(part: unknown, change: Change, depth: number): unknown {
    const { at, cut, insert } = change;
    const key = at[depth];
    if (key === undefined) {
      if (!cut) return insert;
      if (Array.isArray(part)) return part.slice(0, cut[0]).concat(insert, part.slice(cut[1]));
      return String(part).slice(0, cut[0]) + String(insert) + String(part).slice(cut[1]);
    }
    if (!Array.isArray(part)) {
      const object = isJsonObject(part) ? part : {};
      return { ...object, [key]: apply(own(object, String(key)), change, depth + 1) };
    }
    // A long list may have a change in each item, so it is copied once.
    const list: unknown[] = copies.has(part) ? part : [...part];
    copies.add(list);
    list[Number(key)] = apply(list[Number(key)], change, depth + 1);
    return list;
  }

  // oxlint-disable-next-line typescript/no-unsafe-type-assertion -- the delta leads to a value of the same type
  return delta.reduce<unknown>((part, change) => apply(part, change, 0), value) as Value;
}
