import { dig, isJsonObject, type Json, type JsonObject } from '../../../data/json.ts';
import { asReference, canonicalType } from '../../../tokens/values.ts';
import type { SourceFile } from '../../files/source.ts';
import { stemOf } from '../../files/source.ts';
import { readDtcg } from '../dtcg/index.ts';
import type { Reading } from '../format.ts';
import { childPath } from '../tree/entries.ts';
import { figmaExtension, isMostlyBare, tallyAcross, tallyOf } from '../tree/tally.ts';
import { type Mode, pathOfName, type Target, type Variable } from './model.ts';

const extension = (node: Json | undefined, name: string) =>
  isJsonObject(node) ? figmaExtension(node, name) : undefined;

export const asText = (value: Json | undefined): string | undefined =>
  typeof value === 'string' && value.trim() ? value : undefined;

export const asTexts = (value: Json | undefined): string[] =>
  [value].flat().flatMap((item) => asText(item) ?? []);

/** `tokens/Dark.tokens.json` → `Dark` */
export const nameOfFile = (file: string): string => stemOf(file).replace(/\.tokens$/i, '');

/** Other tools write `com.figma.scopes` too, so that alone says nothing. */
export function isModeFile(file: SourceFile, neighbours: readonly SourceFile[]): boolean {
  const [own, all] = [tallyOf(file), tallyAcross(neighbours)];
  if (extension(file.value, 'modeName')) return true;
  if (isMostlyBare(own)) return false;
  return own.figmaIds * 2 > own.tokens || (own.figmaIds > 0 && all.figmaIds * 2 > all.tokens);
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
export function readModeFile(source: SourceFile, reading: Reading): Mode {
  // Scopes give the units, and the files give the modes.
  const document = readDtcg(source, { ...reading, config: {} }, false);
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
    name: asText(extension(source.value, 'modeName'))?.trim() ?? nameOfFile(source.file),
    collection: asText(extension(source.value, 'setName')),
    variables,
    document,
  };
}
