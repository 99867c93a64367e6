import type { Theme, Token, TokenData, TokenSystem } from '../model.ts';
import { resolverOf } from '../resolve/resolver.ts';
import type { Region } from '../themes/space.ts';
import { completeTheme } from '../themes/choices.ts';

/** Resolved themes that are kept. The tokens in them are shared, so a miss only rebuilds a map. */
const KEPT_THEMES = 256;

/** The one theme that a choice of contexts comes to. Throws on an unknown name. */
export function themeRegion(data: TokenData, choice?: Theme): Region {
  return resolverOf(data).space.where(completeTheme(data.axes, choice));
}

/** The same in Node and in the browser. It does no work until a theme is asked for. */
export function createSystem(data: TokenData): TokenSystem {
  const themes = new Map<Region, ReadonlyMap<string, Token>>();
  return {
    axes: data.axes,
    diagnostics: data.diagnostics,
    data,
    resolve(axes) {
      const theme = themeRegion(data, axes);
      const kept = themes.get(theme);
      if (kept) return kept;
      const resolver = resolverOf(data);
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
}
