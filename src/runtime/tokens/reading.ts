// What all tokens of a theme module can do, whether or not they can be changed.
import type { Theme, TokenSystem } from '../../tokens/model.ts';
import { knownPart } from '../../tokens/themes.ts';

/** The tokens as last saved, which a dev server replaces. */
export interface HotReload<Saved> {
  get(): Saved;
  set(next: Saved): void;
  subscribe(listener: () => void): () => void;
}

export function hotReload<Saved>(first: Saved): HotReload<Saved> {
  let saved = first;
  const listeners = new Set<() => void>();
  return {
    get: () => saved,
    set(next) {
      saved = next;
      for (const listener of listeners) listener();
    },
    subscribe(listener) {
      // A server's stores are never destroyed, and must not pile up here.
      if (globalThis.document) listeners.add(listener);
      return () => void listeners.delete(listener);
    },
  };
}

export function readingMethods(system: TokenSystem) {
  return {
    system,
    resolve: (theme: Theme) => system.resolve(knownPart(system, theme)),
    variableOf: (path: string) => system.variableOf(path),
    checkPrefix(given: string | undefined) {
      const built = system.data.settings.cssVarPrefix;
      if (given === undefined || given === (built ?? '')) return built;
      const theirs = built ? `"${built}"` : 'none';
      throw new Error(
        `The option cssVarPrefix is "${given}", but the tokens were built with ${theirs}, so their CSS would not match. Remove the option, or set it in Tokenscope's config.`,
      );
    },
  };
}
