import { groupBy } from '../../data/collections.ts';
import type { Diagnostic, TokenSystem } from '../model.ts';
import { positionIn, setLocator } from '../resolve/positions.ts';
import { createSystem } from '../system/create.ts';

/** A system in which each token that has one of these errors has its definition in `earlier` again. */
export function withEarlierDefinitions(
  { data }: TokenSystem,
  earlier: TokenSystem,
  errors: readonly Diagnostic[],
): TokenSystem {
  const errorsByFile = groupBy(errors, ({ file }) => file);
  const [now, before] = [data, earlier.data].map(({ documents }) =>
    groupBy(documents, ({ file }) => file),
  );

  const documents = data.documents.map((document) => {
    const broken = new Set(errorsByFile.get(document.file)?.map(({ path }) => path));
    // Inline sources share their file's name, so the n-th of that name follows the n-th.
    const index = now?.get(document.file)?.indexOf(document) ?? 0;
    const good =
      before?.get(document.file)?.[index]?.tokens.filter(({ path }) => broken.has(path)) ?? [];
    if (good.length === 0) return document;

    const byPath = new Map([...document.tokens, ...good].map((token) => [token.path, token]));
    const restored = { ...document, tokens: [...byPath.values()] };
    // The file no longer holds the values that were put back.
    setLocator(restored, (path, keys) =>
      broken.has(path) ? undefined : positionIn(document, path, keys),
    );
    return restored;
  });
  return createSystem({ ...data, documents });
}
