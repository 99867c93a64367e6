// Definitions that were read, and yet show in no theme for a reason that nobody chose.
import { groupBy } from '../../data/collections.ts';
import type { Definition, TokenSystem } from '../../tokens/model.ts';
import { definitionsOf, winningDefinitions } from '../../tokens/query.ts';
import { describeTheme, spaceOf } from '../../tokens/themes.ts';
import { placeAt } from '../../tokens/values.ts';
import type { Report, SourceDocument, SourceLayer } from '../files/source.ts';
import { documentsIn } from '../files/source.ts';
import type { Ledger } from './ledger.ts';

const placeOf = (document: SourceDocument, { path }: Definition) =>
  placeAt(document.file, document.locate(path, ['$value']));

/** Reports the definitions that are only in layers which no theme switches on, and gives them. */
export function reportUnreachable(
  system: TokenSystem,
  layers: readonly SourceLayer[],
  report: Report,
): Set<Definition> {
  const space = spaceOf(system);
  const lost = new Set<Definition>();
  const off = layers.filter((layer) => !space.ofLayer(layer));
  if (off.length === 0) return lost;
  const on = new Set(layers.flatMap((layer) => (off.includes(layer) ? [] : layer.documents)));
  for (const document of documentsIn(off)) {
    for (const definition of on.has(document) ? [] : document.tokens) {
      lost.add(definition);
      const { path } = definition;
      const cause = `${path} has a value for a context in which its file or mode is not on, so that value is left out.`;
      const message = `${cause} List the file in the option "tokens", or remove the value.`;
      report({
        severity: 'warning',
        code: 'unreachable-value',
        message,
        path,
        topic: '',
        ...placeOf(document, definition),
      });
    }
  }
  return lost;
}

/** The definitions of some documents that are overridden in every theme: by which file, and whether with another value. */
function overriddenIn(system: TokenSystem, documents: readonly SourceDocument[]) {
  const winning = winningDefinitions(system);
  return documents.flatMap((document) =>
    document.tokens.flatMap((definition) => {
      if (winning.has(definition)) return [];
      const winners = definitionsOf(system, definition.path).filter(({ wins }) => wins.length);
      const text = JSON.stringify(definition.value);
      const isRepeated = winners.some((one) => JSON.stringify(one.definition.value) === text);
      const by = winners.at(-1)?.file;
      return by === undefined ? [] : { document, definition, by, isRepeated };
    }),
  );
}

const sizeOf = (documents: readonly SourceDocument[]) =>
  documents.reduce((size, { tokens }) => size + tokens.length, 0);

/** Reports a file that is mostly overridden by another, where only their names put the two in order. */
export function reportSwallowedFiles(
  system: TokenSystem,
  layers: readonly SourceLayer[],
  { unordered }: Ledger,
  report: Report,
): void {
  if (unordered.size === 0) return;

  for (const [file, documents] of groupBy(documentsIn(layers), (document) => document.file)) {
    if (!unordered.has(file)) continue;
    const lost = overriddenIn(system, documents).filter(
      ({ by }) => by !== file && unordered.get(by) === unordered.get(file),
    );
    const first = lost.find(({ isRepeated }) => !isRepeated);
    if (!first || lost.length * 2 <= sizeOf(documents)) continue;
    const cause = `${lost.length} of the file's ${sizeOf(documents)} values, such as ${first.definition.path}, show in no theme, because ${first.by} comes later and overrides them.`;
    const remedy =
      'If the files are themes, list them under "axes"; if one is meant to override the other, list both in "tokens", in that order.';
    report({
      severity: 'warning',
      code: 'overridden-file',
      message: `${cause} ${remedy}`,
      ...placeOf(first.document, first.definition),
    });
  }
}

/** Reports a theme of a stylesheet whose values other themes' rules override, whichever of those is chosen. */
export function reportSwallowedContexts(
  system: TokenSystem,
  layers: readonly SourceLayer[],
  report: Report,
): void {
  const themed = layers.filter(
    ({ when, documents }) =>
      Object.keys(when).length === 1 && documents[0]?.tokens[0]?.dialect === 'css',
  );
  for (const [context, own] of groupBy(themed, ({ when }) => describeTheme(when))) {
    const documents = documentsIn(own);
    const lost = overriddenIn(system, documents).filter(({ by }) => /\.css$/i.test(by));
    const first = lost.find(({ isRepeated }) => !isRepeated);
    if (!first || lost.length < sizeOf(documents)) continue;
    const cause = `Nothing that ${context} sets, such as ${first.definition.path}, shows in any theme, because other rules always override it.`;
    const remedy =
      'If those rules are its alternatives, list them all under one axis in the option "css.axes".';
    report({
      severity: 'warning',
      code: 'overridden-theme',
      message: `${cause} ${remedy}`,
      ...placeOf(first.document, first.definition),
    });
  }
}
