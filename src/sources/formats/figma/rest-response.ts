import { groupBy } from '../../../data/collections.ts';
import { dig, isJsonObject, type Json, type JsonObject } from '../../../data/json.ts';
import { fragmentOf, placeIn, type Report, type SourceFile } from '../../files/source.ts';
import { asText, asTexts } from './mode-file.ts';
import { type Collection, type Mode, pathOfName, type Variable } from './model.ts';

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

export function readRestBody(body: SourceFile, report: Report): Collection[] {
  const records = recordsAt(body, 'variables');
  const members = groupBy(records, ([, record]) => record.variableCollectionId);
  const pathOf = (id: string) => pathOfName(asText(records.get(id)?.name) ?? id);

  const readVariable = (id: string, record: JsonObject, modeId: string): Variable | undefined => {
    const path = pathOf(id);
    const keys = ['variables', id, 'valuesByMode', modeId];
    const value = dig(body.value, keys) ?? null;
    const aliased = asText(dig(value, ['id']));
    if (value === null || (aliased !== undefined && !records.has(aliased))) {
      const [code, cause] = aliased
        ? ['missing-reference', `is an alias of ${aliased}, which is not in this file`]
        : ['invalid-value', `has no value for the mode ${modeId}`];
      const message = `${path} ${cause}. Save the response of /variables/local again.`;
      report({ severity: 'error', code, message, path, ...placeIn(body, keys) });
      return undefined;
    }
    const isLocal =
      records.get(aliased ?? '')?.variableCollectionId === record.variableCollectionId;
    return {
      id,
      scopes: asTexts(record.scopes),
      target: aliased ? { path: pathOf(aliased), id: aliased, isLocal } : undefined,
      definition: {
        path,
        value: aliased ? `{${pathOf(aliased)}}` : literal(value),
        type: TYPES.get(asText(record.resolvedType) ?? ''),
        description: asText(record.description),
        deprecated: record.deletedButReferenced === true ? 'Deleted in Figma.' : undefined,
      },
    };
  };

  return [...recordsAt(body, 'variableCollections')].flatMap(([collectionId, collection]) => {
    const name = asText(collection.name) ?? collectionId;
    if (collection.isExtension === true) {
      const message = `"${name}" extends another collection, and its overrides are left out. Export its modes from Figma as files to see them.`;
      const place = placeIn(body, ['variableCollections', collectionId]);
      report({ severity: 'warning', code: 'extended-collection', message, ...place });
      return [];
    }
    const readMode = (mode: JsonObject): Mode => {
      const modeId = asText(mode.modeId) ?? '';
      const variables = new Map<string, Variable>();
      for (const [id, record] of members.get(collectionId) ?? []) {
        // A deleted variable may have the name of the one that replaced it.
        if (record.deletedButReferenced === true && variables.has(pathOf(id))) continue;
        const variable = readVariable(id, record, modeId);
        if (variable) variables.set(variable.definition.path, variable);
      }
      const locate = (path: string) =>
        body.locate(['variables', variables.get(path)?.id ?? '', 'valuesByMode', modeId]);
      const document = { file: body.file, tokens: [], groups: [], locate };
      return { name: asText(mode.name)?.trim() ?? modeId, collection: name, variables, document };
    };
    const isDefault = (mode: JsonObject) => Number(mode.modeId === collection.defaultModeId);
    const [first, ...rest] = [collection.modes]
      .flat()
      .filter(isJsonObject)
      .sort((a, b) => isDefault(b) - isDefault(a))
      .map(readMode);
    return first?.variables.size ? [{ name, modes: [first, ...rest] } satisfies Collection] : [];
  });
}
