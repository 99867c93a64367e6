import { groupBy } from '../../../data/collections.ts';
import { type Definition, isJsonObject, type Json } from '../../../tokens/model.ts';
import { dig } from '../../../tokens/values/references.ts';
import type { Report, SourceDocument, SourceFile, SourceLayer } from '../../files/source.ts';

const KEYS = ['$extensions', 'tokenscope', 'themes'];

interface Themed {
  when: Record<string, string[]>;
  value: Json;
}

function isThemed(entry: unknown): entry is Themed {
  const isNames = (names: unknown) =>
    Array.isArray(names) && names.every((name) => typeof name === 'string');
  return (
    isJsonObject(entry) &&
    entry.value !== undefined &&
    isJsonObject(entry.when) &&
    Object.values(entry.when).every(isNames)
  );
}

/**
 * The layers of a DTCG file. The panel's export marks a token that was edited for some themes only:
 * such a token has the values listed in its extension, there, and the file leaves it alone elsewhere.
 */
export function layersOfDtcg(
  source: SourceFile,
  document: SourceDocument,
  report: Report,
): SourceLayer[] {
  const all = document.tokens.flatMap(
    (definition): { when?: Themed['when']; definition: Definition }[] => {
      const { path } = definition;
      const themes: unknown = dig(source.value, [...path.split('.'), ...KEYS]);
      if (Array.isArray(themes) && themes.every(isThemed))
        return themes.map(({ when, value }) => ({ when, definition: { ...definition, value } }));
      if (themes !== undefined) {
        const message = `${path} has "themes" that are ignored. Write [{ "when": { "mode": ["dark"] }, "value": … }].`;
        report({
          severity: 'warning',
          code: 'invalid-property',
          message,
          path,
          file: source.file,
          ...document.locate(path, KEYS),
        });
      }
      return [{ definition }];
    },
  );
  const layer = { name: 'sets.tokens', when: {} };
  if (all.every(({ when }) => !when)) return [{ ...layer, documents: [document] }];
  return [...groupBy(all, ({ when }) => JSON.stringify(when ?? {})).values()].map((entries) => ({
    ...layer,
    within: entries[0]?.when,
    documents: [{ ...document, tokens: entries.map(({ definition }) => definition) }],
  }));
}
