import { groupBy } from '../../../data/collections.ts';
import { dig, isJsonObject, type Json, type JsonObject } from '../../../data/json.ts';
import type { FileLoader } from '../../files/loader.ts';
import { fragmentOf, type Part, placeIn, type SourceFile } from '../../files/source.ts';
import { asText, asTexts } from './mode-file.ts';
import {
  type Collection,
  type Extension,
  type Mode,
  pathOfName,
  type Target,
  type Variable,
} from './model.ts';

const TYPES = new Map([
  ['COLOR', 'color'],
  ['FLOAT', 'number'],
  ['STRING', 'string'],
  ['BOOLEAN', 'boolean'],
]);

/** The body of `GET /v1/files/:key/variables/local`, be it saved whole or from `meta` down. */
export function restBody(source: SourceFile): SourceFile | undefined {
  const meta = dig(source.value, ['meta']);
  const body = isJsonObject(meta) ? fragmentOf(source, ['meta'], meta) : source;
  const holds = (key: string) => isJsonObject(dig(body.value, [key]));
  return holds('variables') && holds('variableCollections') ? body : undefined;
}

function recordsAt({ value }: SourceFile, key: string): Map<string, JsonObject> {
  const records = dig(value, [key]);
  return new Map(
    Object.entries(isJsonObject(records) ? records : {}).flatMap(([id, record]) =>
      isJsonObject(record) ? [[id, record]] : [],
    ),
  );
}

function literal(value: Json): Json {
  if (!isJsonObject(value) || !('r' in value)) return value;
  const { r, g = null, b = null, a = 1 } = value;
  return { colorSpace: 'srgb', components: [r ?? null, g, b], alpha: a };
}

const isDeleted = (record: JsonObject) => record.deletedButReferenced === true;

/** Id → path. A deleted variable may have the name of the one that replaced it, and then gets another. */
function pathsById(records: ReadonlyMap<string, JsonObject>): Map<string, string> {
  const paths = new Map<string, string>();
  const taken = new Set<string>();
  for (const [id, record] of [...records].sort(
    ([, a], [, b]) => Number(isDeleted(a)) - Number(isDeleted(b)),
  )) {
    const wanted = pathOfName(asText(record.name) ?? id);
    const key = (path: string) => `${asText(record.variableCollectionId)} ${path}`;
    let path = wanted;
    for (let count = 1; taken.has(key(path)); count++)
      path = `${wanted} (${isDeleted(record) ? 'deleted' : 'copy'}${count > 1 ? ` ${count}` : ''})`;
    taken.add(key(path));
    paths.set(id, path);
  }
  return paths;
}

const modesOf = (collection: JsonObject) => [collection.modes].flat().filter(isJsonObject);

/** Where a variable's value for one mode stands. */
interface Slot {
  id: string;
  keys: string[];
}

class RestReader {
  private readonly records: Map<string, JsonObject>;
  private readonly collections: Map<string, JsonObject>;
  private readonly paths: Map<string, string>;

  constructor(
    private readonly body: SourceFile,
    private readonly loader: FileLoader,
  ) {
    this.records = recordsAt(body, 'variables');
    this.collections = recordsAt(body, 'variableCollections');
    this.paths = pathsById(this.records);
    for (const { codeSyntax } of this.records.values())
      if (codeSyntax) loader.ledger.settings.add(codeSyntax);
  }

  read(): Collection[] {
    const members = groupBy(this.records, ([, record]) => record.variableCollectionId);
    const placed = new Set<string>();
    const found = [...this.collections].flatMap(([id, collection]): Collection[] => {
      if (collection.isExtension === true) return [];
      const name = asText(collection.name) ?? id;
      const isDefault = (mode: JsonObject) => Number(mode.modeId === collection.defaultModeId);
      const names = new Map<string, string>();
      const [first, ...rest] = modesOf(collection)
        .sort((a, b) => isDefault(b) - isDefault(a))
        .map((mode) => {
          const modeId = asText(mode.modeId) ?? '';
          names.set(modeId, asText(mode.name)?.trim() ?? modeId);
          const slots = (members.get(id) ?? []).map(([own]) => ({
            id: own,
            keys: ['variables', own, 'valuesByMode', modeId],
          }));
          return this.mode(names.get(modeId) ?? '', name, slots);
        });
      return first?.variables.size
        ? [{ name, modes: [first, ...rest], extensions: this.extensionsOf(id, names, placed) }]
        : [];
    });

    for (const [id, collection] of this.collections) {
      if (collection.isExtension !== true || placed.has(id)) continue;
      const message = `"${asText(collection.name) ?? id}" extends a collection that is not in this file, so its overrides are left out. Save the response of the file that has both.`;
      const place = placeIn(this.body, ['variableCollections', id]);
      this.loader.report(
        { severity: 'warning', code: 'extended-collection', message, ...place },
        { node: collection },
      );
    }
    return found;
  }

  /** The collections that extend one, at any depth. `names` has the name of each of its modes by id. */
  private extensionsOf(
    parentId: string,
    names: ReadonlyMap<string, string>,
    placed: Set<string>,
    parent?: string,
  ): Extension[] {
    return [...this.collections].flatMap(([id, collection]) => {
      if (
        collection.isExtension !== true ||
        collection.parentVariableCollectionId !== parentId ||
        placed.has(id)
      )
        return [];
      placed.add(id);
      const name = asText(collection.name) ?? id;
      const overrides = isJsonObject(collection.variableOverrides)
        ? collection.variableOverrides
        : {};
      const own = new Map<string, string>();
      const modes = modesOf(collection).flatMap((mode) => {
        const modeId = asText(mode.modeId) ?? '';
        const inherited =
          names.get(asText(mode.parentModeId) ?? '') ??
          [...names.values()].find((one) => one === mode.name);
        if (inherited === undefined) return [];
        own.set(modeId, inherited);
        const slots = Object.keys(overrides)
          .filter(
            (variable) =>
              this.records.has(variable) && (dig(overrides, [variable, modeId]) ?? null) !== null,
          )
          .map((variable) => ({
            id: variable,
            keys: ['variableCollections', id, 'variableOverrides', variable, modeId],
          }));
        return this.mode(inherited, name, slots);
      });
      return [{ name, parent, modes }, ...this.extensionsOf(id, own, placed, name)];
    });
  }

  private mode(name: string, collection: string, slots: readonly Slot[]): Mode {
    const { body } = this;
    const variables = new Map<string, Variable>();
    const places = new Map<string, string[]>();
    const taken: Part[] = [];
    for (const slot of slots) {
      const part = {
        node: Object(dig(body.value, slot.keys.slice(0, -1))),
        keys: new Set(slot.keys.slice(-1)),
      };
      const variable = this.variable(slot, part);
      if (!variable) continue;
      variables.set(variable.definition.path, variable);
      places.set(variable.definition.path, slot.keys);
      taken.push(part);
    }
    const locate = (path: string) => body.locate(places.get(path) ?? ['variables']);
    return {
      name,
      collection,
      variables,
      document: { file: body.file, tokens: [], groups: [], taken, locate },
    };
  }

  private variable({ id, keys }: Slot, part: Part): Variable | undefined {
    const record = this.records.get(id) ?? {};
    const path = this.paths.get(id) ?? id;
    const whole = dig(this.body.value, keys) ?? null;
    const isComposed = isJsonObject(whole) && 'color' in whole;
    const [value = null, opacity] = isComposed ? [whole.color, whole.opacity] : [whole];
    const [aliased, opacityId] = [value, opacity].map((one) => asText(dig(one, ['id'])));

    const missing = [aliased, opacityId].find((one) => one !== undefined && !this.records.has(one));
    if (value === null || missing !== undefined) {
      const [code, cause] = missing
        ? ['missing-reference', `is an alias of ${missing}, which is not in this file`]
        : ['invalid-value', `has no value for the mode ${keys.at(-1)}`];
      const message = `${path} ${cause}. Save the response of /variables/local again.`;
      this.loader.report(
        { severity: 'error', code, message, path, ...placeIn(this.body, keys) },
        part,
      );
      return undefined;
    }

    const targetOf = (one: string): Target => ({
      path: this.paths.get(one) ?? one,
      id: one,
      isExact: true,
    });
    const target = aliased === undefined ? undefined : targetOf(aliased);
    const percentage = typeof opacity === 'number' ? opacity : undefined;
    return {
      id,
      scopes: asTexts(record.scopes),
      target,
      opacity: opacityId === undefined ? percentage : targetOf(opacityId),
      isBorrowed: isDeleted(record) || record.remote === true,
      definition: {
        path,
        value: target ? `{${target.path}}` : literal(value),
        type: TYPES.get(asText(record.resolvedType) ?? ''),
        description: asText(record.description),
        deprecated: isDeleted(record) ? 'Deleted in Figma.' : undefined,
      },
    };
  }
}

export function readRestBody(body: SourceFile, loader: FileLoader): Collection[] {
  return new RestReader(body, loader).read();
}
