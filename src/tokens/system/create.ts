import { cached } from '../../data/collections.ts';
import type { Region, Token, TokenData, TokenSystem } from '../model.ts';
import { explainMissing } from '../query/nearest-path.ts';
import { outcomeIn, resolverOf } from '../resolve/resolver.ts';
import { spaceOf } from '../themes/space.ts';

/** Resolved themes that are kept. The tokens in them are shared, so a miss only rebuilds a map. */
const KEPT_THEMES = 256;

function makeSystem(data: TokenData): TokenSystem {
  const themes = new Map<Region, ReadonlyMap<string, Token>>();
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
      const kept = themes.get(theme);
      if (kept) return kept;
      const resolver = resolverOf(system);
      const tokens = new Map<string, Token>();
      for (const path of resolver.tokens.keys()) {
        const token = resolver.outcome(path, theme)?.token;
        if (token) tokens.set(path, token);
      }
      if (themes.size >= KEPT_THEMES) themes.delete(themes.keys().next().value ?? 0n);
      themes.set(theme, tokens);
      return tokens;
    },
  };
  return system;
}

/**
 * The system of some data: the same in Node and in the browser, and the same object for the same
 * data. It does no work until it is asked something, and its data must not change after that.
 */
export const createSystem = /* @__PURE__ */ cached(makeSystem);
