import { referencesOf } from './token.ts';
import type { Theme, Token, TokenSystem } from '../model.ts';

// The resolver keeps one map per theme, so each theme is indexed once.
const indexes = new WeakMap<ReadonlyMap<string, Token>, Map<string, Token[]>>();

/** The tokens of a theme that refer directly to `path`: as an alias, in a part or for an alpha. */
export function referrersOf(system: TokenSystem, path: string, theme: Theme): readonly Token[] {
  const tokens = system.resolve(theme);
  let index = indexes.get(tokens);
  if (!index) {
    index = new Map();
    for (const token of tokens.values()) {
      for (const target of referencesOf(system, token.path, theme)) {
        const referrers = index.get(target) ?? [];
        index.set(target, referrers);
        referrers.push(token);
      }
    }
    indexes.set(tokens, index);
  }
  return index.get(path) ?? [];
}
