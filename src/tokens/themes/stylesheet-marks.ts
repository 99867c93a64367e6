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

/** The selectors under which source stylesheets hold their tokens in the place of `:root`. */
export const wrapperSelectors = /* @__PURE__ */ cached(
  ({ data }: TokenSystem): readonly string[] => [
    ...new Set(data.documents.flatMap(({ wrapperSelector }) => wrapperSelector ?? [])),
  ],
);
