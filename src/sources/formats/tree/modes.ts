// The ways in which files spell a value for each mode inside one token. All of them come to a `ModeMap`.
import { cachedByName } from '../../../data/collections.ts';
import { isJsonObject, type Json, type JsonObject, type Keys } from '../../../data/json.ts';
import { kebab } from '../../../text/names.ts';
import {
  asReference,
  canonicalType,
  isDesignValue,
  isMetadata,
  typeOfValue,
} from '../../../tokens/values.ts';
import { isNeutral, looseName, usualAxisOf } from '../../axes/context-names.ts';

/** An object in a token that has a value for each of some modes. */
export interface ModeMap {
  holder: JsonObject;
  /** From the token to `holder`. None where that is the token itself, as for `darkValue`. */
  keys: Keys;
  /** The modes of the maps around it, the outermost first. */
  outer: readonly string[];
  /** All modes that it names. */
  names: readonly string[];
  /** The keys that hold a value, each with its mode. That is empty for a key such as "default". */
  members: readonly { key: string; name: string }[];
}

const SETS_KEYS = ['sets', 'modes', 'values', 'valuesByMode'];
const EXTENSION_KEY = /(^|[._-])(modes?|overrides?|themes?|variants?|schemes?|sets)$/i;
const SIBLING_KEY = /^\$?(?:(.+?)[-_]?value|value[-_]?(.+))$/i;
/** Types whose value is never an object with free keys. */
const SCALAR_TYPE =
  /^(color|dimension|number|duration|font(family|weight|size)s?|spacing|sizing|size|opacity|border(radius|width))$/i;
const VALUE_KEYS =
  /^(\$ref|colorSpace|components|hex|alpha|value|unit|amount|number|[rgbhslaxy]|red|green|blue|min|max|top|right|bottom|left|width|height|color)$/;

/** The modes that the keys of a map name. Tokens repeat the same keys, so they come as one text, a key a line. */
const modesAmong = cachedByName((lines) => {
  const keys = lines.split('\n').filter((key) => !/^\$(type|description|schema)$/.test(key));
  const members = keys.map((key) => ({
    key,
    name: isNeutral(key) ? '' : key.replace(/^[_$@]+/, ''),
  }));
  return { members, names: members.flatMap(({ name }) => name || []) };
});

/** `darkValue` and `value_dark` are for "dark". Empty for any other key. */
const siblingMode = cachedByName((key) => {
  const [, before, after] = SIBLING_KEY.exec(key) ?? [];
  return kebab(before ?? after ?? '');
});

const holdsModes = cachedByName((key) => EXTENSION_KEY.test(key));

export function valueKeyOf(node: Json | undefined): string | undefined {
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
  if (isDesignValue(entry)) return true;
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

  private readonly isKnown = cachedByName(
    (name) => this.declared.has(looseName(name)) || usualAxisOf(name) !== undefined,
  );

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
    if (!isJsonObject(value) || 'colorSpace' in value || 'unit' in value || 'color' in value)
      return false;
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
  private isExtension(key: string, map: JsonObject): boolean {
    const names = Object.keys(map);
    if (!holdsModes(key) && !names.every(this.isKnown)) return false;
    const entries = Object.values(map);
    if (names.length === 0 || '$value' in map || 'colorSpace' in map) return false;
    if (!holdsModes(key)) return entries.every(looksLikeValue) && this.namesModes(names);
    if (entries.some((entry) => typeof entry === 'boolean')) return false;
    return /^modes?$/.test(key) || entries.some(looksLikeValue) || this.namesModes(names);
  }

  /** A map, and those inside it. */
  private withInner(
    holder: JsonObject,
    keys: Keys,
    outer: readonly string[],
    type: string | undefined,
  ): ModeMap[] {
    const { names, members } = modesAmong(Object.keys(holder).join('\n'));
    const inner = new Map<string, ModeMap[]>();
    for (const { key, name } of members) {
      const entry = holder[key];
      if (!isJsonObject(entry) || valueKeyOf(entry)) continue;
      const setsKey = modeSetsKey(entry);
      const map = setsKey ? entry[setsKey] : entry;
      if (!isJsonObject(map) || !(setsKey ?? this.isMap(map, type))) continue;
      inner.set(
        key,
        this.withInner(
          map,
          [...keys, key].concat(setsKey ?? []),
          name ? [...outer, name] : outer,
          type,
        ),
      );
    }
    return [
      { holder, keys, outer, names, members: members.filter(({ key }) => !inner.has(key)) },
      ...[...inner.values()].flat(),
    ];
  }

  /** The maps of modes in `$extensions`, under a key of their own or one level inside a vendor's. */
  private addExtensions(extensions: JsonObject, maps: ModeMap[]): void {
    const add = (holder: JsonObject, keys: Keys) =>
      maps.push({ holder, keys, outer: [], ...modesAmong(Object.keys(holder).join('\n')) });
    for (const key in extensions) {
      const vendor = extensions[key];
      if (!isJsonObject(vendor) || key === 'tokenscope' || (isMetadata(key) && !holdsModes(key)))
        continue;
      if (this.isExtension(key, vendor)) add(vendor, ['$extensions', key]);
      else {
        for (const inner in vendor) {
          const map = vendor[inner];
          if (holdsModes(inner) && isJsonObject(map) && this.isExtension(inner, map))
            add(map, ['$extensions', key, inner]);
        }
      }
    }
  }

  /** The maps of modes in a token. */
  mapsIn(node: JsonObject, type: string | undefined): ModeMap[] {
    const maps: ModeMap[] = [];
    let siblings: { key: string; name: string }[] | undefined;
    for (const key in node) {
      const child = node[key];
      if (key === '$type' || key === '$description') continue;
      if (key === '$extensions') {
        if (isJsonObject(child)) this.addExtensions(child, maps);
      } else if (key === '$value' || key === 'value') {
        if (this.isMap(child, type)) maps.push(...this.withInner(child, [key], [], type));
      } else if (SETS_KEYS.includes(key)) {
        if (isJsonObject(child) && (modeSetsKey(node) ?? this.isExtension('modes', child)))
          maps.push(...this.withInner(child, [key], [], type));
      } else {
        const name = siblingMode(key);
        if (name && this.isKnown(name)) (siblings ??= []).push({ key, name });
      }
    }
    if (siblings)
      maps.push({
        holder: node,
        keys: [],
        outer: [],
        names: siblings.map(({ name }) => name),
        members: siblings,
      });
    return maps;
  }
}
