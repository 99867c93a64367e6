import { own } from '../data/json.ts';
import {
  type Ambient,
  createThemeStore,
  getAmbient,
  listAxes,
  serverState,
  type ThemeStore,
  type ThemeStoreOptions,
} from '../runtime/internal.ts';
import type { Theme } from '../tokens/model.ts';
import type { Source } from './contexts.ts';

export interface SourceOptions extends ThemeStoreOptions {
  store?: ThemeStore;
  value?: Partial<Theme>;
  /** The theme around a nested provider, which each axis follows until it is chosen. */
  inherited?: Theme;
}

export interface ProviderSource extends Source {
  /** Takes the props of the latest render, and opens the store if it is not open. */
  update: (options: SourceOptions) => void;
  close: () => void;
}

const pins = ({ value, forced, inherited }: SourceOptions) =>
  JSON.stringify([value, forced, inherited]);

/** A provider's state. It is inert until opened, so that React may create it and throw it away. */
export function createProviderSource(first: SourceOptions): ProviderSource {
  let options = first;
  let store: ThemeStore | undefined;
  let lastChoice: Theme | undefined;
  let quiet = false;
  let chosen = Object.keys(first.initial ?? {});
  const listeners = new Set<() => void>();
  let unsubscribe: (() => void) | undefined;
  // A store that was handed in has read the browser's storage, which the server's had not.
  const start = {
    axes: first.store?.axes ?? first.axes,
    initial: { ...first.initial, ...held() },
    forced: first.forced,
  };
  const onServer = describe(first.store ?? first, listAxes(start), serverState(start));
  let now = onServer;

  /** The choices that the props make. They are forced on the store, so a refused change never shows. */
  function held(): Partial<Theme> {
    const followed = Object.entries(options.inherited ?? {}).filter(
      ([name]) => !chosen.includes(name),
    );
    return { ...Object.fromEntries(followed), ...options.value };
  }

  function describe(
    { tokens, presets }: Pick<ThemeStoreOptions, 'tokens' | 'presets'>,
    axes: ThemeStore['axes'],
    state: ReturnType<ThemeStore['get']>,
    previous?: Ambient['setup'],
  ): Ambient {
    const cssVarPrefix =
      options.cssVarPrefix ??
      options.store?.cssVarPrefix ??
      tokens?.system.data.settings.cssVarPrefix;
    const same = previous?.axes === axes && previous.tokens === tokens;
    const setup = same ? previous : { axes, tokens, cssVarPrefix };
    return {
      ...getAmbient(),
      store,
      state,
      presets,
      setup,
      system: tokens?.system,
      theme: state.resolved,
    };
  }

  function publish(): void {
    if (!store) return;
    let state = store.get();
    if (options.value || options.inherited) {
      // The store has checked and spelt the held choices, which it knows as forced ones.
      const pick = (choices = {}) =>
        Object.fromEntries(
          Object.entries(state.forced).filter(([name]) => own(choices, name) !== undefined),
        );
      state = {
        ...state,
        selected: { ...state.selected, ...pick(held()) },
        forced: pick(options.forced),
      };
    }
    now = describe(store, store.axes, state, now.setup);
    for (const listener of listeners) listener();
  }

  function hold(): void {
    // A store that was handed in may force contexts of its own.
    if (!options.store) store?.force({ ...held(), ...options.forced });
    publish();
  }

  /** Brings the store's choices to the held ones first, so that it knows what counts as a change. */
  function act(change: (store: ThemeStore) => void): void {
    if (!store) return;
    quiet = true;
    if (options.value || options.inherited) store.set(held());
    quiet = false;
    change(store);
    hold();
  }

  function open(): void {
    store =
      options.store ??
      createThemeStore({
        ...options,
        initial: lastChoice ?? options.initial,
        forced: { ...held(), ...options.forced },
        onChange(selected) {
          if (quiet) return;
          lastChoice = selected;
          options.onChange?.(selected);
        },
      });
    unsubscribe = store.subscribe(publish);
  }

  return {
    get: () => now,
    getOnServer: () => onServer,
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    set: (change) =>
      act((opened) => {
        const before = opened.get().selected;
        const choices = typeof change === 'function' ? change(before) : change;
        opened.set(choices);
        const { selected } = opened.get();
        chosen = Object.keys(selected).filter(
          (name) =>
            chosen.includes(name) ||
            selected[name] !== before[name] ||
            Object.hasOwn(Object(choices), name),
        );
      }),
    reset: () =>
      act((opened) => {
        opened.reset();
        chosen = [];
        lastChoice = undefined;
      }),
    update(next) {
      const changed = pins(next) !== pins(options);
      options = next;
      if (!store) open();
      else if (changed) hold();
    },
    close() {
      unsubscribe?.();
      if (store !== options.store) store?.destroy();
      store = undefined;
    },
  };
}
