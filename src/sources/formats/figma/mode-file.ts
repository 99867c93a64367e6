import { posix } from 'node:path';
import { dig, isJsonObject, type Json, type JsonObject } from '../../../data/json.ts';
import { asReference, canonicalType } from '../../../tokens/values.ts';
import type { Report, SourceFile } from '../../files/source.ts';
import { readDtcg } from '../dtcg/index.ts';
import { childPath } from '../tree/token-tree.ts';
import { type Mode, pathOfName, type Target, type Variable } from './model.ts';

function extension(node: Json | undefined, name: string): Json | undefined {
  return (
    dig(node, ['$extensions', `com.figma.${name}`]) ?? dig(node, ['$extensions', 'com.figma', name])
  );
}

export const asText = (value: Json | undefined): string | undefined =>
  typeof value === 'string' && value.trim() ? value : undefined;

export const asTexts = (value: Json | undefined): string[] =>
  [value].flat().flatMap((item) => asText(item) ?? []);

/** `tokens/Dark.tokens.json` → `Dark` */
export const stemOf = (file: string): string =>
  posix.basename(file, posix.extname(file)).replace(/\.tokens$/i, '');

/** Other tools write `com.figma.scopes` too, so that alone says nothing. */
export function isModeFile(node: Json | undefined): boolean {
  if (!isJsonObject(node)) return false;
  if (['modeName', 'variableId', 'aliasData'].some((name) => extension(node, name))) return true;
  return Object.keys(node).some((key) => !key.startsWith('$') && isModeFile(node[key]));
}

function nodesByPath(root: Json) {
  const nodes = new Map<string, { node: JsonObject; type?: string }>();
  const visit = (node: Json | undefined, path: string, inherited?: string) => {
    if (!isJsonObject(node)) return;
    const type = asText(node.$type) ?? inherited;
    if ('$value' in node) nodes.set(path, { node, type });
    for (const key of Object.keys(node))
      if (!key.startsWith('$') || key === '$root') visit(node[key], childPath(path, key), type);
  };
  visit(root, '');
  return nodes;
}

/** Within a collection an alias is a reference; across them, a literal with `aliasData`. */
function targetOf(node: JsonObject | undefined): Target | undefined {
  const field = (key: string) => asText(dig(extension(node, 'aliasData'), [key]));
  const name = field('targetVariableName');
  if (name !== undefined) {
    const [id, collection] = [field('targetVariableId'), field('targetVariableSetName')];
    return { path: pathOfName(name), id, collection };
  }
  const path = typeof node?.$value === 'string' ? asReference(node.$value)?.path : undefined;
  return path === undefined ? undefined : { path, isLocal: true };
}

/** Reads a file of Figma's own export, which is DTCG for one mode of one collection. */
export function readModeFile(source: SourceFile, report: Report): Mode {
  const document = readDtcg(source, report);
  const nodes = nodesByPath(source.value);
  const variables = new Map<string, Variable>();
  for (const definition of document.tokens) {
    const { node, type } = nodes.get(definition.path) ?? {};
    const stated = extension(node, 'type') === 'boolean' ? 'boolean' : type;
    variables.set(definition.path, {
      definition: { ...definition, type: stated && canonicalType(stated) },
      id: asText(extension(node, 'variableId')),
      scopes: asTexts(extension(node, 'scopes')),
      target: targetOf(node),
    });
  }
  return {
    name: asText(extension(source.value, 'modeName'))?.trim() ?? stemOf(source.file),
    collection: asText(extension(source.value, 'setName')),
    variables,
    document,
  };
}
