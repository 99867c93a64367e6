// A stylesheet may leave light and dark to the browser, so that no class or attribute switches them.
import { cached } from '../../data/collections.ts';
import type { Axis, Layer, TokenData, TokenDocument, TokenSystem } from '../model.ts';

const documentsOf = (data: TokenData, layers: readonly Layer[]): TokenDocument[] =>
  layers.flatMap(({ documents }) => documents.flatMap((index) => data.documents[index] ?? []));

/** The documents of each context that the system can choose. */
const systemContexts = (data: TokenData) =>
  data.axes.flatMap((axis) =>
    Object.keys(axis.system ?? {}).map((context) => ({
      axis,
      documents: documentsOf(
        data,
        data.layers.filter(({ when }) => when[axis.name] === context),
      ),
    })),
  );

/** The axis that a stylesheet's `light-dark()` values follow. */
export function lightDarkAxis({ data }: TokenSystem): Axis | undefined {
  return systemContexts(data).find(({ documents }) =>
    documents.some(({ chosenBy }) => chosenBy === 'light-dark'),
  )?.axis;
}

/** The axis with a context that a stylesheet has under `prefers-color-scheme` alone, and the variables that are set there. */
export const queriedScheme = /* @__PURE__ */ cached(({ data }: TokenSystem) => {
  const unmarked = systemContexts(data)
    .filter(({ documents }) => !documents.some(({ themeSelector }) => themeSelector))
    .flatMap(({ axis, documents }) =>
      documents.flatMap(({ chosenBy, tokens }) => (chosenBy === 'media' ? { axis, tokens } : [])),
    );
  return {
    axis: unmarked[0]?.axis,
    variables: new Set(
      unmarked.flatMap(({ tokens }) => tokens.flatMap((one) => one.variable ?? [])),
    ),
  };
});
