import { cached } from '../../data/collections.ts';
import type { ContrastPair, TokenSystem } from '../model.ts';
import { distinctPaths } from '../query/mappings.ts';
import { surfacePaths } from '../query/surface.ts';
import { tokensIn } from '../query/token.ts';

/** How a name says which fill its text is for: shadcn/ui's, Material's, daisyUI's and MUI's way. */
const BACKGROUND_OF: [text: RegExp, fill: string][] = [
  [/[-.](foreground|content)$/, ''],
  [/(^|[-.])foreground$/, '$1background'],
  [/(^|[-.])on-/, '$1'],
  [/\.contrastText$/, '.main'],
];

/** The page's text on its background, and the pairs that names imply, such as `primary-foreground` on `primary`. */
export const impliedPairs = /* @__PURE__ */ cached((system: TokenSystem): ContrastPair[] => {
  const colors = new Set(
    tokensIn(system, {}).flatMap(({ type, path }) => (type === 'color' ? path : [])),
  );
  const { text: pageText, background: page } = surfacePaths(system, {});
  const named = distinctPaths(system).flatMap((foreground) => {
    const background = BACKGROUND_OF.filter(([text]) => text.test(foreground))
      .map(([text, fill]) => foreground.replace(text, fill))
      .flatMap((path) => [path, `${path}.$root`])
      .find((path) => colors.has(path));
    return background && colors.has(foreground) ? { foreground, background } : [];
  });
  const isNew = pageText && page && !named.some(({ foreground }) => foreground === pageText);
  return isNew ? [{ foreground: pageText, background: page }, ...named] : named;
});
