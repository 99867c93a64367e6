import { cached } from '../../data/collections.ts';
import type { Axis, TokenSystem } from '../model.ts';

/** The axes whose classes or attributes a source stylesheet has rules for. */
export const stylesheetAxes = /* @__PURE__ */ cached(({ data }: TokenSystem): readonly Axis[] => {
  const themed = data.layers.filter(({ documents }) =>
    documents.some((index) => data.documents[index]?.themeSelector),
  );
  return data.axes.filter(
    ({ name, attribute }) => attribute && themed.some(({ when }) => Object.hasOwn(when, name)),
  );
});

/** The selectors under which source stylesheets hold themed tokens in the place of `:root`. */
export const wrapperSelectors = /* @__PURE__ */ cached(
  ({ data }: TokenSystem): readonly string[] => {
    const wrappers = data.documents.filter(({ wrapperSelector }) => wrapperSelector);
    if (wrappers.length === 0) return [];
    const themed = new Set(
      data.layers
        .filter(({ when }) => Object.keys(when).length > 0)
        .flatMap(({ documents }) =>
          documents.flatMap((index) => data.documents[index]?.tokens ?? []),
        )
        .map(({ path }) => path),
    );
    const holding = wrappers.filter(({ tokens }) => tokens.some(({ path }) => themed.has(path)));
    return [...new Set(holding.flatMap(({ wrapperSelector }) => wrapperSelector ?? []))];
  },
);
