// The ways in which files spell a value for each mode inside one token. All of them come to a list of `ModeValue`.
import { isJsonObject, type Json, type JsonObject, type Keys } from '../../../data/json.ts';
import { kebab } from '../../../text/names.ts';
import { asReference, canonicalType, isMetadata, typeOfValue } from '../../../tokens/values.ts';
import { isNeutral, looseName, usualAxisOf, wordsOf } from '../../axes/context-names.ts';
import type { Part } from '../../files/source.ts';

export interface ModeValue {
  /** The outermost first. None for a mode such as "default", which is the token's own value. */
  names: string[];
  /** What it changes in the token: `$value`, `alpha` or both. */
  changes: JsonObject;
  /** From the token to the value. */
  keys: Keys;
  part: Part;
}

export interface Modes {
  values: ModeValue[];
  /** The names in each map of modes. */
  choices: string[][];
  /** The token's keys that hold them, as the file spells those. */
  spellings: string[];
  /** Its `value` is such a map, and no value of its own. */
  replacesValue: boolean;
}

const SETS_KEYS = ['sets', 'modes', 'values', 'valuesByMode'];
const EXTENSION_KEY = /(^|[._-])(modes?|overrides?|themes?|variants?|schemes?|sets)$/i;
const SIBLING_KEY = /^\$?(?:(.+?)[-_]?value|value[-_]?(.+))$/i;
/** Types whose value is never an object with free keys. */
const SCALAR_TYPE =
  /^(color|dimension|number|duration|font(family|weight|size)s?|spacing|sizing|size|opacity|border(radius|width))$/i;
const VALUE_KEYS =
  /^(\$ref|colorSpace|components|hex|alpha|value|unit|amount|number|[rgbhslaxy]|red|green|blue|min|max|top|right|bottom|left|width|height|color)$/;

function valueKeyOf(node: Json | undefined): string | undefined {
  if (!isJsonObject(node)) return undefined;
  if ('$value' in node) return '$value';
  return 'value' in node && !('unit' in node) ? 'value' : undefined;
}

/** The key under which a node has a whole token for each mode, and nothing else that holds one. */
export function modeSetsKey(node: JsonObject): string | undefined {
  const key = SETS_KEYS.find((name) => name in node);
  const sets = key === undefined ? undefined : node[key];
  if (key === undefined || !isJsonObject(sets)) return undefined;
  const names = Object.keys(sets).filter((name) => !name.startsWith('$'));
  const isValue = (set: Json | undefined) =>
    valueKeyOf(set) ?? (isJsonObject(set) && modeSetsKey(set));
  if (names.length === 0 || !names.every((name) => isValue(sets[name]))) return undefined;
  const hasOthers = Object.values(node).some((child) => child !== sets && valueKeyOf(child));
  return !hasOthers && (key === 'sets' || names.some(usualAxisOf)) ? key : undefined;
}

/** Whether something could be the value of a token, as a name or a flag could not. */
function looksLikeValue(entry: Json | undefined): boolean {
  if (isJsonObject(entry) && (valueKeyOf(entry) || 'alpha' in entry)) return true;
  return (
    asReference(entry) !== undefined ||
    (typeOfValue(entry, '') !== undefined && typeof entry !== 'boolean')
  );
}

const isColor = (entry: Json | undefined) => typeOfValue(entry, '') === 'color';

/** Reads the modes of tokens. `declared` are the contexts of the config, as `looseName` has them. */
export class ModeReader {
  constructor(private readonly declared: ReadonlySet<string>) {}

  private isKnown = (name: string) =>
    this.declared.has(looseName(name)) || usualAxisOf(name) !== undefined;

  /** "light" by itself may be a weight or a shade. */
  private namesModes(names: readonly string[]): boolean {
    const known = names.filter(this.isKnown);
    const isPlain = (name: string) => looseName(name) !== 'light' || this.declared.has('light');
    return (
      known.length * 2 > names.filter((name) => !isNeutral(name)).length - 1 &&
      (known.some(isPlain) || (known.length > 0 && names.some(isNeutral)))
    );
  }

  /** Whether an object that stands where a value belongs is a value for each mode. */
  private isMap(value: Json | undefined, type: string | undefined): value is JsonObject {
    if (!isJsonObject(value) || 'colorSpace' in value || 'unit' in value) return false;
    const names = Object.keys(value);
    if (names.length === 0 || names.some((name) => VALUE_KEYS.test(name))) return false;
    if (this.namesModes(names)) return true;
    const entries = Object.values(value);
    if (
      names.length > 1 &&
      names.includes('default') &&
      entries.every((entry) => typeof entry !== 'object')
    )
      return true;
    const isScalar =
      type === undefined ? entries.every(isColor) : SCALAR_TYPE.test(canonicalType(type));
    return names.length > 1 && isScalar && entries.every(looksLikeValue);
  }

  /** Whether an extension under `key` is a value for each mode. */
  private isExtension(key: string, map: Json | undefined): map is JsonObject {
    if (!isJsonObject(map)) return false;
    const [names, entries] = [Object.keys(map), Object.values(map)];
    if (names.length === 0 || names.some((name) => name === '$value' || name === 'colorSpace'))
      return false;
    if (!EXTENSION_KEY.test(key))
      return entries.every(looksLikeValue) && names.every(this.isKnown) && this.namesModes(names);
    if (entries.some((entry) => typeof entry === 'boolean')) return false;
    return /^modes?$/.test(key) || entries.some(looksLikeValue) || this.namesModes(names);
  }

  private addMap(
    found: Modes,
    map: JsonObject,
    keys: Keys,
    outer: string[],
    type: string | undefined,
  ): void {
    const names = Object.keys(map).filter((name) => !/^\$(type|description|schema)$/.test(name));
    const bare = (name: string) => name.replace(/^[_$@]+/, '');
    found.choices.push(names.filter((name) => !isNeutral(name)).map(bare));
    for (const name of names)
      this.addValue(
        found,
        map,
        [...keys, name],
        isNeutral(name) ? outer : [...outer, bare(name)],
        type,
      );
  }

  /** `keys` end in the key under which `holder` has a value, a token, or more modes. */
  private addValue(
    found: Modes,
    holder: JsonObject,
    keys: Keys,
    names: string[],
    type: string | undefined,
  ): void {
    const key = String(keys.at(-1));
    const entry = holder[key] ?? null;
    const valueKey = valueKeyOf(entry);
    const setsKey = isJsonObject(entry) && !valueKey ? modeSetsKey(entry) : undefined;
    const sets = isJsonObject(entry) && setsKey ? entry[setsKey] : undefined;
    if (setsKey && isJsonObject(sets))
      return this.addMap(found, sets, [...keys, setsKey], names, type);
    if (!valueKey && this.isMap(entry, type)) return this.addMap(found, entry, keys, names, type);

    const isAlphaOnly = isJsonObject(entry) && Object.keys(entry).join() === 'alpha';
    if (!isJsonObject(entry) || !(valueKey ?? isAlphaOnly)) {
      found.values.push({
        names,
        changes: { $value: entry },
        keys,
        part: { node: holder, keys: new Set([key]) },
      });
      return;
    }
    const changes: JsonObject = {};
    if (valueKey) changes.$value = entry[valueKey];
    for (const name of ['alpha', '$type', 'type', '$description'])
      if (name in entry) changes[name] = entry[name];
    const part = { node: entry, keys: valueKey === 'value' ? PLAIN_KEYS : DTCG_KEYS };
    found.values.push({ names, changes, keys: [...keys, valueKey ?? 'alpha'], part });
  }

  /** The modes in a token, if it has any. */
  read(node: JsonObject, type: string | undefined): Modes | undefined {
    let found: Modes | undefined;
    const start = (spelling: string): Modes => {
      found ??= { values: [], choices: [], spellings: [], replacesValue: false };
      found.spellings.push(spelling);
      return found;
    };
    const siblings: string[] = [];

    for (const key in node) {
      const child = node[key];
      if (key === '$type' || key === '$description') continue;
      if (key === '$value' || key === 'value') {
        if (!this.isMap(child, type)) continue;
        start(key).replacesValue = true;
        if (found) this.addMap(found, child, [key], [], type);
      } else if (key === '$extensions') {
        for (const keys of isJsonObject(child) ? this.extensionsIn(child) : [])
          this.addMap(start(keys.path.join('.')), keys.map, [key, ...keys.path], [], type);
      } else if (SETS_KEYS.includes(key)) {
        if (isJsonObject(child) && (modeSetsKey(node) || this.isExtension('modes', child)))
          this.addMap(start(key), child, [key], [], type);
      } else {
        const [, before, after] = SIBLING_KEY.exec(key) ?? [];
        const name = kebab(before ?? after ?? '');
        if (!name || !this.isKnown(name) || wordsOf(name).length > 4) continue;
        siblings.push(name);
        this.addValue(start(key), node, [key], [name], type);
      }
    }
    if (siblings.length) found?.choices.push(siblings);
    return found;
  }

  /** The maps of modes in `$extensions`, under a key of their own or one level inside a vendor's. */
  private extensionsIn(extensions: JsonObject): { path: string[]; map: JsonObject }[] {
    const maps = [];
    for (const key in extensions) {
      const vendor = extensions[key];
      if (
        !isJsonObject(vendor) ||
        key === 'tokenscope' ||
        (isMetadata(key) && !EXTENSION_KEY.test(key))
      )
        continue;
      if (this.isExtension(key, vendor)) maps.push({ path: [key], map: vendor });
      else {
        for (const [inner, map] of Object.entries<Json | undefined>(vendor))
          if (EXTENSION_KEY.test(inner) && this.isExtension(inner, map))
            maps.push({ path: [key, inner], map });
      }
    }
    return maps;
  }
}

/** What a reader takes from a token, by the key of its value. */
export const DTCG_KEYS: ReadonlySet<string> = new Set(['$value', '$ref', 'alpha']);
export const PLAIN_KEYS: ReadonlySet<string> = new Set(['value', 'alpha']);
