import type { Token } from '../model.ts';

/** The tokens in them are shared, so a miss only rebuilds a map. */
const KEPT_THEMES = 256;

/** A cache of resolved themes. It calls `lookUp` for each of the paths only if it lacks the theme. */
export function keepThemes<Key>() {
  const themes = new Map<Key, ReadonlyMap<string, Token>>();
  return (theme: Key, paths: Iterable<string>, lookUp: (path: string) => Token | undefined) => {
    const kept = themes.get(theme);
    if (kept) return kept;
    const tokens = new Map<string, Token>();
    for (const path of paths) {
      const token = lookUp(path);
      if (token) tokens.set(path, token);
    }
    const [oldest] = themes.keys();
    if (oldest !== undefined && themes.size >= KEPT_THEMES) themes.delete(oldest);
    themes.set(theme, tokens);
    return tokens;
  };
}
