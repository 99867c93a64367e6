import { isJsonObject, type JsonObject, type Keys } from '../../../data/json.ts';
import type { Part } from '../../files/source.ts';
import type { Entry } from './entries.ts';
import { type ModeMap, valueKeyOf } from './modes.ts';

const DTCG_KEYS: ReadonlySet<string> = new Set(['$value', '$ref', 'alpha']);
const PLAIN_KEYS: ReadonlySet<string> = new Set(['value', 'alpha']);

/** What a reader takes from a token. */
export function takenFrom(node: JsonObject): Part {
  return { node, keys: 'value' in node && !('$value' in node) ? PLAIN_KEYS : DTCG_KEYS };
}

/** A token as it is in one mode. */
export interface ModeEntry {
  entry: Entry;
  /** From the token to that mode's value. */
  keys: Keys;
  part: Part;
}

/** The token with what one key of a map changes in it: its value, its alpha, or both. */
export function inMode(entry: Entry, { holder, keys }: ModeMap, key: string): ModeEntry {
  const given = holder[key] ?? null;
  const valueKey = valueKeyOf(given);
  if (!isJsonObject(given) || !(valueKey ?? Object.keys(given).join() === 'alpha')) {
    const node = { ...entry.node, $value: given };
    return {
      entry: { ...entry, node, value: given },
      keys: [...keys, key],
      part: { node: holder, keys: new Set([key]) },
    };
  }

  const value = valueKey ? (given[valueKey] ?? null) : entry.value;
  const node: JsonObject = { ...entry.node, $value: value };
  for (const name of ['alpha', '$type', '$description'])
    if (name in given) node[name] = given[name];
  // This takes back the token's own alpha, and leaves an aliased colour as it is.
  if (given.alpha === 1) node.alpha = null;
  const type = given.$type ?? given.type;
  return {
    entry: { ...entry, node, value, type: typeof type === 'string' ? type : entry.type },
    keys: [...keys, key, valueKey ?? 'alpha'],
    part: takenFrom(given),
  };
}
