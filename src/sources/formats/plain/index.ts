import { isJsonObject, type Json } from '../../../data/json.ts';
import { kebab } from '../../../text/names.ts';
import { asQuantity, inferType } from '../../../tokens/values.ts';
import type { TokenscopeConfig } from '../../config/types.ts';
import {
  fragmentOf,
  type Layered,
  type Report,
  type SourceDocument,
  type SourceFile,
} from '../../files/source.ts';
import { joinLayers } from '../../layers/join-layers.ts';
import type { Format } from '../format.ts';
import { rewriteReferences } from '../tree/expressions.ts';
import { alwaysOn } from '../tree/file-by-file.ts';
import { childPath, TreeDocument } from '../tree/token-tree.ts';

const SIZE_WORDS =
  /\b(spaces?|spacings?|sizes?|radius|radii|gaps?|paddings?|margins?|widths?|breakpoints?)\b/;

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

function readTree(
  source: SourceFile,
  report: Report,
  { defaultUnit }: TokenscopeConfig,
): SourceDocument {
  const tree = new TreeDocument(source, report, []);
  const visit = (node: Json | undefined, path: string) => {
    if (node === null || node === undefined) {
      tree.warn(
        'not-a-token',
        path,
        `${path} has no value, and is left out. Give it one, or remove it.`,
      );
    } else if (typeof node === 'object' && (!path || !isOneValue(node, path))) {
      for (const [key, child] of Object.entries(node)) {
        if (key === '')
          tree.fail(
            'invalid-name',
            path,
            `${path || 'The file'} holds an entry with an empty name. Give it one.`,
          );
        else if (key !== '$schema') visit(child, childPath(path, key));
      }
    } else {
      const isSize = defaultUnit && typeof node === 'number' && SIZE_WORDS.test(kebab(path));
      tree.add({
        path,
        value: rewriteReferences(node),
        dialect: 'math',
        ...(isSize && { type: 'dimension', unit: defaultUnit }),
      });
    }
  };
  if (isJsonObject(source.value)) visit(source.value, '');
  else
    tree.fail(
      'invalid-file',
      '',
      'The file holds no named tokens. Write { "color": { "primary": "#4a90e2" } }.',
    );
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

function readModes(source: SourceFile, report: Report, config: TokenscopeConfig): Layered {
  const keys = modesOf(source);
  const contextOf = (key: string) => key.replace(/[-_]?(theme|mode)$/i, '');
  const contexts = keys.map(contextOf);
  const entries = Object.entries(source.value ?? {});
  const part = (at: string[], value: Json) => [
    readTree(fragmentOf(source, at, value), report, config),
  ];
  const shared = Object.fromEntries(entries.filter(([key]) => !keys.includes(key)));
  return {
    axes: [{ name: 'mode', contexts, default: contexts[0] ?? '' }],
    layers: [
      { name: 'sets.tokens', when: {}, documents: part([], shared) },
      ...entries
        .filter(([key]) => keys.includes(key))
        .map(([mode, value]) => ({
          name: 'modifiers.mode',
          when: { mode: contextOf(mode) },
          documents: part([mode], value),
        })),
    ],
  };
}

/** Nested objects whose leaves are the values. It takes whatever no other format does. */
export const plain: Format = {
  label: 'plain objects',
  claims: ({ value }) => (isJsonObject(value) ? 'sure' : undefined),
  read: (files, { report }, config) =>
    joinLayers(
      files.map((file) =>
        modesOf(file).length
          ? readModes(file, report, config)
          : alwaysOn([readTree(file, report, config)]),
      ),
    ),
};
