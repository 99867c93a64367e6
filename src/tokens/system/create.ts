import { cached } from '../../data/collections.ts';
import type { Region, TokenData, TokenSystem } from '../model.ts';
import { explainMissing } from '../query/nearest-path.ts';
import { outcomeIn, resolverOf } from '../resolve/resolver.ts';
import { spaceOf } from '../themes/space.ts';
import { keepThemes } from './kept-themes.ts';

function makeSystem(data: TokenData): TokenSystem {
  const kept = keepThemes<Region>();
  const system: TokenSystem = {
    axes: data.axes,
    // Loading works them out from the system, and so adds them after it is made.
    get diagnostics() {
      return data.diagnostics;
    },
    data,
    tokenIn: (path, theme) => outcomeIn(system, path, theme)?.token,
    variableOf: (path) => resolverOf(system).variables.of(path),
    explainMissing: (path) => explainMissing(system, path),
    resolve(axes) {
      const theme = spaceOf(data).ofTheme(axes);
      const resolver = resolverOf(system);
      return kept(theme, resolver.tokens.keys(), (path) => resolver.outcome(path, theme)?.token);
    },
  };
  return system;
}

/**
 * The system of some data: the same in Node and in the browser, and the same object for the same
 * data. It does no work until it is asked something, and its data must not change after that.
 */
export const createSystem = /* @__PURE__ */ cached(makeSystem);
