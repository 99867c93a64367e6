import { isJsonObject, type Json, type JsonObject } from '../../../data/json.ts';
import { asQuantity, inferType } from '../../../tokens/values.ts';
import {
  fragmentOf,
  type Layered,
  layerName,
  type SourceDocument,
  type SourceFile,
  wholeOf,
} from '../../files/source.ts';
import { joinLayers } from '../../layers/join-layers.ts';
import type { Format, Reading } from '../format.ts';
import { defineDictionaryToken } from '../style-dictionary/read-token.ts';
import { childPath, textAt } from '../tree/entries.ts';
import { rewriteReferences } from '../tree/expressions.ts';
import { alwaysOn } from '../tree/file-by-file.ts';
import { namesSize } from '../tree/sizes.ts';
import { TokenReader } from '../tree/token-reader.ts';

/** Whether a list or an object is one value, such as a font stack, rather than a group. */
function isOneValue(node: Json, path: string): boolean {
  if (isJsonObject(node))
    return (
      'colorSpace' in node || (Object.keys(node).length === 2 && asQuantity(node) !== undefined)
    );
  const type = inferType(node, path);
  // Four numbers are a curve only by name; otherwise they are a scale.
  return type === 'cubicBezier' ? /eas(e|ing)|curve|bezier|timing/i.test(path) : type !== 'string';
}

/** Reads a file, less the keys at its top that are in `except`. */
function readTree(
  source: SourceFile,
  reading: Reading,
  except: readonly string[] = [],
): SourceDocument {
  const reader = new TokenReader(
    source,
    reading,
    (entry, tree) => defineDictionaryToken(entry, tree, reading),
    ['$value'],
  );
  const { tree } = reader;
  const unit = reading.config.defaultUnit;

  const visit = (group: JsonObject | Json[], path: string) => {
    const taken = new Set<string>();
    tree.document.taken.push({ node: group, keys: taken });
    for (const [key, node = null] of Object.entries(group)) {
      if (
        /^\$(schema|type|description|extensions|deprecated)$/.test(key) ||
        (!path && except.includes(key))
      )
        continue;
      const at = childPath(path, key);
      const leftOut = () => ({ leftOut: { node: group, keys: new Set([key]) } });
      if (key === '') {
        tree.fail(
          'invalid-name',
          path,
          `${path || 'The file'} holds an entry with an empty name. Give it one.`,
          leftOut(),
        );
      } else if (node === null) {
        tree.warn(
          'not-a-token',
          at,
          `${at} has no value, and is left out. Give it one, or remove it.`,
          leftOut(),
        );
      } else if (isJsonObject(node) && '$value' in node) {
        reader.token({ path: at, node, value: node.$value ?? null, type: textAt(node, 'type') });
      } else if (typeof node === 'object' && !isOneValue(node, at)) visit(node, at);
      else {
        const isSize = unit && typeof node === 'number' && namesSize(at);
        tree.add({
          path: at,
          value: rewriteReferences(node),
          dialect: 'math',
          ...(isSize && { type: 'dimension', unit }),
        });
        taken.add(key);
      }
    }
  };

  const message =
    'The file holds no named tokens. Write { "color": { "primary": "#4a90e2" } }, or convert it with the option "preprocess".';
  if (isJsonObject(source.value)) visit(source.value, '');
  else tree.fail('invalid-file', '', message, { leftOut: wholeOf(source) });
  return tree.document;
}

/** `{ light: {…}, dark: {…} }` at the top of a file is an axis. */
function modesOf({ value }: SourceFile): string[] {
  const keys = isJsonObject(value) ? Object.keys(value) : [];
  const modes = keys.filter(
    (key) =>
      /^(light|dark)([-_]?(theme|mode))?$/i.test(key) &&
      isJsonObject(value) &&
      isJsonObject(value[key]),
  );
  return modes.length === 2
    ? modes.sort((a, b) => Number(/dark/i.test(a)) - Number(/dark/i.test(b)))
    : [];
}

function readModes(source: SourceFile, reading: Reading): Layered {
  const keys = modesOf(source);
  const contextOf = (key: string) => key.replace(/[-_]?(theme|mode)$/i, '');
  const contexts = keys.map(contextOf);
  const entries = Object.entries(source.value ?? {});
  const evidence = `${source.file} has ${keys.join(' and ')} at its top.`;
  reading.loader.ledger.noteAxis('mode', evidence);
  return {
    axes: [{ name: 'mode', contexts, default: contexts[0] ?? '' }],
    layers: [
      { name: layerName(), when: {}, documents: [readTree(source, reading, keys)] },
      ...entries
        .filter(([key]) => keys.includes(key))
        .map(([mode, value]) => ({
          name: layerName('mode'),
          when: { mode: contextOf(mode) },
          documents: [readTree(fragmentOf(source, [mode], value), reading)],
        })),
    ],
  };
}

/** Nested objects whose leaves are the values. It takes whatever no other format does. */
export const plain: Format = {
  label: 'plain objects',
  claims: ({ value }) =>
    isJsonObject(value) ? { evidence: 'Values stand directly under their names.' } : undefined,
  read: (files, reading) =>
    joinLayers(
      files.map((file) =>
        modesOf(file).length ? readModes(file, reading) : alwaysOn([readTree(file, reading)]),
      ),
    ),
};
