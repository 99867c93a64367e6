/* oxlint-disable react/immutability -- these are Qwik's hooks, whose signals are written to */
import {
  $,
  createContextId,
  implicit$FirstArg,
  noSerialize,
  type NoSerialize,
  type QRL,
  type ReadonlySignal,
  type Signal,
  useComputed$,
  useContext,
  useContextProvider,
  useSignal,
  useTask$,
  useVisibleTask$,
} from '@builder.io/qwik';
import {
  type AxisView,
  createThemeStore,
  findAxis,
  listAxes,
  prefixOf,
  serverState,
  type ThemeActions,
  type ThemeState,
  type ThemeStore,
  type ThemeStoreOptions,
  toggled,
  tokenAt,
  type TokenInfo,
  viewAxis,
} from '../runtime/internal.ts';
import type { Axis, TokenPath } from '../tokens/model.ts';

/** Qwik sends all of this with the page, so the options are behind a function and the store is left out. */
interface Shared {
  options: QRL<() => ThemeStoreOptions>;
  now: Signal<{ axes: readonly Axis[]; state: ThemeState } | undefined>;
  store: Signal<NoSerialize<ThemeStore>>;
}

const SHARED = /* @__PURE__ */ createContextId<Shared>('tokenscope');

/** The browser's store, which whatever needs it first opens. */
async function storeOf(shared: Shared): Promise<ThemeStore> {
  const options = await shared.options();
  if (shared.store.value) return shared.store.value;
  const store = createThemeStore(options);
  shared.store.value = noSerialize(store);
  store.subscribe((state) => (shared.now.value = { axes: store.axes, state }));
  return store;
}

/** What Qwik's optimiser calls for `useThemeProvider$`. */
export function useThemeProviderQrl(options: QRL<() => ThemeStoreOptions>): void {
  const shared: Shared = { options, now: useSignal(), store: useSignal() };
  useContextProvider(SHARED, shared);
  useTask$(async () => {
    const given = await shared.options();
    shared.now.value ??= { axes: listAxes(given), state: serverState(given) };
  });
  useVisibleTask$(
    async (task) => {
      const store = await storeOf(shared);
      task.cleanup(() => store.destroy());
    },
    { strategy: 'document-ready' },
  );
}

/**
 * Gives a component's children the theme. The function returns the store's options.
 *
 * @example
 * useThemeProvider$(() => options);
 */
export const useThemeProvider$ = /* @__PURE__ */ implicit$FirstArg(useThemeProviderQrl);

function nowOf({ now }: Shared) {
  if (now.value) return now.value;
  throw new Error(
    'The app has no theme yet. Call useThemeProvider$ in a component above this one.',
  );
}

export type QwikTheme = {
  [Name in keyof ThemeActions]: QRL<(...given: Parameters<ThemeActions[Name]>) => Promise<void>>;
} & {
  /** The state by axis, and that of the one axis. */
  state: ReadonlySignal<ThemeState & AxisView>;
};

/** The theme as a signal, and its setters. The one-axis members are about `axis`, or else the colour scheme. */
export function useTheme(axis?: string): QwikTheme {
  const shared = useContext(SHARED);
  return {
    state: useComputed$(() => {
      const { axes, state } = nowOf(shared);
      return { ...state, ...viewAxis(axes, findAxis(axes, axis), state) };
    }),
    set: $(async (change: Parameters<ThemeActions['set']>[0]) =>
      (await storeOf(shared)).set(change),
    ),
    reset: $(async () => (await storeOf(shared)).reset()),
    setTheme: $(async (theme: string) => {
      const store = await storeOf(shared);
      store.set({ [findAxis(store.axes, axis).name]: theme });
    }),
    toggle: $(async () => {
      const store = await storeOf(shared);
      const found = findAxis(store.axes, axis);
      store.set({ [found.name]: toggled(found, store.get().resolved) });
    }),
  };
}

/** A token in the active theme: `{ value, cssVar, type, description }`. */
export function useToken(path: TokenPath): ReadonlySignal<TokenInfo | undefined> {
  const shared = useContext(SHARED);
  const token = useSignal<TokenInfo>();
  useTask$(async ({ track }) => {
    const { axes, state } = track(() => nowOf(shared));
    const options = await shared.options();
    const setup = shared.store.value ?? {
      axes,
      tokens: options.tokens,
      cssVarPrefix: prefixOf(options),
    };
    token.value = tokenAt({ setup, theme: state.resolved }, path);
  });
  return token;
}
