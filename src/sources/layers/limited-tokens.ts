// The panel's DTCG export marks a token that was edited for some themes only. Such a token has the
// values that its extension lists, in those themes, and the file leaves it alone in all others.

import { cached, groupBy } from '../../data/collections.ts';
import { dig, isJsonObject, type Json, type Keys } from '../../data/json.ts';
import type { Axis, Definition } from '../../tokens/model.ts';
import { checkTheme } from '../../tokens/themes.ts';
import { placeAt } from '../../tokens/values.ts';
import type { Report, SourceDocument, SourceLayer } from '../files/source.ts';

const KEYS = ['$extensions', 'tokenscope', 'themes'];

type Within = Record<string, string[]>;

function isEntry(entry: unknown): entry is { when: Within; value: Json } {
  const isNames = (names: unknown) =>
    Array.isArray(names) && names.every((name) => typeof name === 'string');
  return (
    isJsonObject(entry) &&
    entry.value !== undefined &&
    isJsonObject(entry.when) &&
    Object.values(entry.when).every(isNames)
  );
}

const entriesOf = ({ extensions }: Definition): unknown =>
  extensions && dig(extensions, KEYS.slice(1));

/** `when` as the axes spell it. Throws on a name that they lack. */
function spelt(axes: readonly Axis[], when: Within): Within {
  const choices = Object.entries(when).flatMap(([axis, contexts]) => {
    if (contexts.length === 0) throw new Error(`It lists no context of "${axis}".`);
    return contexts.flatMap((context) => Object.entries(checkTheme(axes, { [axis]: context })));
  });
  return Object.fromEntries(
    [...groupBy(choices, ([axis]) => axis)].map(([axis, all]) => [
      axis,
      all.map(([, context]) => context),
    ]),
  );
}

/** A document's tokens by where they apply: first those that are not limited, then each limited value. */
function splitDocument(
  document: SourceDocument,
  axes: readonly Axis[],
  report: Report,
): { within?: Within; document: SourceDocument }[] {
  const limited = document.tokens.filter((definition) => entriesOf(definition) !== undefined);
  // What the top of the file says, such as its $type, holds for the limited tokens too.
  const groups = document.groups.filter(({ path }) => path === '');
  const parts = limited.flatMap((definition) => {
    const { path } = definition;
    const leaveOut = (cause: string, keys: Keys) => {
      const message = `${path} has a value for some themes only, which is left out. ${cause}`;
      const place = placeAt(document.file, document.locate(path, keys));
      report({ severity: 'warning', code: 'invalid-property', message, path, ...place });
      return [];
    };
    const entries = entriesOf(definition);
    if (!Array.isArray(entries) || !entries.every(isEntry))
      return leaveOut('Write "themes": [{ "when": { "mode": ["dark"] }, "value": … }].', KEYS);

    return entries.flatMap(({ when, value }, index) => {
      const locate: SourceDocument['locate'] = (_path, [first, ...rest]) =>
        document.locate(path, first === '$value' ? [...KEYS, index, 'value', ...rest] : []);
      try {
        return {
          within: spelt(axes, when),
          document: {
            file: document.file,
            tokens: [{ ...definition, value }],
            groups,
            locate,
            taken: [],
          },
        };
      } catch (error) {
        if (!(error instanceof Error)) throw error;
        return leaveOut(error.message, [...KEYS, index, 'when']);
      }
    });
  });
  const rest = document.tokens.filter((definition) => entriesOf(definition) === undefined);
  // The extension is read here, or a diagnostic says why not.
  const read = limited.map(({ extensions }) => ({ node: Object(extensions?.tokenscope) }));
  return [
    { document: { ...document, tokens: rest, taken: [...document.taken, ...read] } },
    ...parts,
  ];
}

/** Moves each token that is limited to some themes into a layer of its own, whatever way its file came in. */
export function layerLimitedTokens(
  layers: readonly SourceLayer[],
  axes: readonly Axis[],
  report: Report,
): SourceLayer[] {
  const isLimited = cached(({ tokens }: SourceDocument) =>
    tokens.some((token) => entriesOf(token) !== undefined),
  );
  const partsOf = cached((document: SourceDocument) =>
    isLimited(document) ? splitDocument(document, axes, report) : [{ document, within: undefined }],
  );
  return layers.flatMap((layer) =>
    layer.documents.some(isLimited)
      ? layer.documents
          .flatMap(partsOf)
          .map(({ within, document }) => ({ ...layer, within, documents: [document] }))
      : layer,
  );
}
