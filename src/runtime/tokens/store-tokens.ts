import type { Axis, Theme, TokenValues } from '../../tokens/model.ts';
import type { ThemeTarget } from '../prepaint/first-paint.ts';
import { checkChoices, planOf } from '../store/plan.ts';
import type { Redraw, StoreTokens, ThemeStore, ThemeTokens, TokenMethods } from '../store/types.ts';

/** Tokens, with what it takes to keep a store in step with them. */
export interface LiveTokens extends ThemeTokens {
  override(values: TokenValues): LiveTokens;
  register(axis: string, context: string, values: TokenValues): LiveTokens;
  /** `axes` with the registered contexts. */
  withContexts(axes: readonly Axis[]): Axis[];
  /** Writes `changes` and the theme colour, and returns the way back. */
  paint(target: ThemeTarget, theme: Theme, themeColor?: string): () => void;
  /** Hot reload: `update` tells the listeners, which then take `latest()`. */
  onUpdate(listener: () => void): () => void;
  latest(): LiveTokens;
}

/** Gives `store` its token methods. They come with the tokens, so a store without any stays small. */
export function attachTokens(first: LiveTokens, store: ThemeStore, redraw: Redraw): StoreTokens {
  let tokens = first.latest();
  let unpaint: (() => void) | undefined;
  const active = () => tokens.resolve(store.get().resolved);
  const stopReloads = tokens.onUpdate(() => {
    tokens = tokens.latest();
    redraw(store.axes);
  });
  const methods: TokenMethods = {
    getToken: (path) => active().get(path),
    getAllTokens: () => structuredClone(Object.fromEntries(active())),
    getVariableName: (path) => tokens.variableOf(path),
    prefetch(...themes) {
      const plan = planOf({}, store.axes);
      for (const theme of themes)
        tokens.resolve({ ...store.get().resolved, ...checkChoices(plan, theme) });
    },
    register(axis, context, values) {
      tokens = tokens.register(axis, context, values);
      redraw(tokens.withContexts(store.axes));
    },
    override(values = {}) {
      tokens = tokens.override(values);
      redraw(store.axes);
    },
  };
  Object.assign(store, methods);
  Object.defineProperty(store, 'tokens', { get: () => tokens, enumerable: true });
  return {
    paint(target, themeColor) {
      unpaint?.();
      unpaint = tokens.paint(target, store.get().resolved, themeColor);
    },
    stop() {
      stopReloads();
      unpaint?.();
      unpaint = undefined;
    },
  };
}
