import type { Layer, TokenData } from '../../tokens/model.ts';
import { setLocator } from '../../tokens/system.ts';
import type { FileLoader } from '../files/loader.ts';
import type { SourceDocument, SourceLayer } from '../files/source.ts';

/** Lists each document once, and makes one layer of neighbours that are on at the same time. */
export function pack(
  given: readonly SourceLayer[],
  loader: FileLoader,
): Pick<TokenData, 'layers' | 'documents'> {
  const indexes = new Map<SourceDocument, number>();
  const layers: Layer[] = [];
  for (const { name, when, heirs, within, documents } of given) {
    for (const document of documents)
      if (!indexes.has(document)) indexes.set(document, indexes.size);
    const used = documents.flatMap((document) => indexes.get(document) ?? []);
    const last = layers.at(-1);
    if (
      last?.name === name &&
      JSON.stringify([last.when, last.heirs, last.within]) === JSON.stringify([when, heirs, within])
    )
      last.documents.push(...used);
    else layers.push({ name, when, heirs, within, documents: used });
  }
  const documents = [...indexes.keys()].map((source) => {
    const { file, tokens, groups, themeSelector, wrapperSelector, chosenBy } = source;
    const document = {
      file,
      tokens,
      groups,
      ...(themeSelector && { themeSelector }),
      ...(wrapperSelector && { wrapperSelector }),
      ...(chosenBy && { chosenBy }),
    };
    setLocator(document, (path, keys) => loader.inFile(source.file, source.locate(path, keys)));
    return document;
  });
  return { layers, documents };
}
