import {
  computed,
  getCurrentInstance,
  inject,
  type InjectionKey,
  onMounted,
  onScopeDispose,
  type Plugin,
  type Ref,
  shallowRef,
  ssrContextKey,
} from 'vue';
import {
  createThemeStore,
  follow,
  serverSnapshot,
  snapshotOf,
  type StoreSnapshot,
  type ThemeStore,
  type ThemeStoreOptions,
  toolbarSnapshot,
} from '../runtime/internal.ts';

/** The theme at one place in an app. */
export interface Feed {
  live: Readonly<Ref<StoreSnapshot>>;
  /** As the server rendered it. */
  rendered: Readonly<Ref<StoreSnapshot>>;
  /** Calling it makes no effect depend on the theme. */
  store: () => ThemeStore;
}

/** A function, since a plugin cannot yet tell whether a server will render the app. */
export const FEED: InjectionKey<(onServer: boolean) => Feed> = Symbol('tokenscope');

type Given = ThemeStore | ThemeStoreOptions;

function liveFeed(given: Given, onEnd: (stop: () => void) => void): Feed {
  const { first, stop } = follow(given, (next) => (live.value = latest = next));
  let latest = first;
  const live = shallowRef(first);
  onEnd(stop);
  return { live, rendered: computed(() => serverSnapshot(first.store)), store: () => latest.store };
}

/** A server never unmounts an app, so nothing that outlives the request may hold on to it. */
function serverFeed(given: Given): Feed {
  if (!('subscribe' in given))
    return liveFeed(createThemeStore({ ...given, storage: 'memory', target: null }), () => {});
  const live = shallowRef(snapshotOf(given));
  return { live, rendered: live, store: () => given };
}

/**
 * Gives an app its theme, from the store's options or from a store.
 *
 * @example
 * createApp(App).use(themePlugin, theme).mount('#app');
 */
export const themePlugin: Plugin<[Given?]> = {
  install(app, given = {}) {
    let stop: (() => void) | undefined;
    const open = () => liveFeed(given, (end) => (stop = end));
    // In a browser the theme applies at the start, whether or not a component uses it.
    let feed = globalThis.document && !('subscribe' in given) ? open() : undefined;
    app.onUnmount(() => stop?.());
    app.provide(FEED, (onServer) => {
      // A router's guard may have opened the feed before the server's render began.
      if (onServer) stop?.();
      return (feed ??= onServer ? serverFeed(given) : open());
    });
  },
};

export function useFeed(): Feed {
  const provided = inject(FEED, undefined);
  if (provided) return provided(Boolean(inject(ssrContextKey, null)));
  if (toolbarSnapshot()) return liveFeed({}, onScopeDispose);
  throw new Error('The app has no theme. Install the plugin: app.use(themePlugin).');
}

/** What the calling component shows. While it hydrates that is the server's theme, as Vue mends no attribute that differs. */
export function useShown({ live, rendered }: Feed): () => StoreSnapshot {
  const isHydrating = shallowRef(Boolean(getCurrentInstance()?.vnode.el));
  if (isHydrating.value) onMounted(() => (isHydrating.value = false));
  return () => (isHydrating.value ? rendered : live).value;
}
