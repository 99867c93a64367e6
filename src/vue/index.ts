import {
  computed,
  type ComputedRef,
  inject,
  type InjectionKey,
  type MaybeRefOrGetter,
  onScopeDispose,
  type Plugin,
  type ShallowRef,
  shallowRef,
  toValue,
  type WritableComputedRef,
} from 'vue';
import {
  bindTheme,
  follow,
  type StoreSnapshot,
  type ThemeActions,
  type ThemeReadings,
  type ThemeStore,
  type ThemeStoreOptions,
  tokenAt,
  type TokenInfo,
  toolbarSnapshot,
} from '../runtime/internal.ts';
import type { TokenPath } from '../tokens/model.ts';

const SNAPSHOT: InjectionKey<ShallowRef<StoreSnapshot>> = Symbol('tokenscope');

function track(
  given: ThemeStore | ThemeStoreOptions,
  onEnd: (stop: () => void) => void,
): ShallowRef<StoreSnapshot> {
  const { first, stop } = follow(given, (next) => (snapshot.value = next));
  const snapshot = shallowRef(first);
  onEnd(stop);
  return snapshot;
}

/**
 * Gives an app its theme, from the store's options or from a store.
 *
 * @example
 * createApp(App).use(themePlugin, theme).mount('#app');
 */
export const themePlugin: Plugin<[(ThemeStore | ThemeStoreOptions)?]> = {
  install(app, given = {}) {
    app.provide(
      SNAPSHOT,
      track(given, (stop) => app.onUnmount(stop)),
    );
  },
};

function useSnapshot(): ShallowRef<StoreSnapshot> {
  const provided = inject(SNAPSHOT, undefined);
  if (provided) return provided;
  if (toolbarSnapshot()) return track({}, onScopeDispose);
  throw new Error('The app has no theme. Install the plugin: app.use(themePlugin).');
}

type Readings = { [Key in keyof ThemeReadings]: ComputedRef<ThemeReadings[Key]> };

export type VueTheme = ThemeActions &
  Omit<Readings, 'theme'> & {
    /** The choice on the one axis. It can be written, as by `v-model`. */
    theme: WritableComputedRef<string>;
  };

/** The theme as refs, and its setters. The one-axis members are about `axis`, or else the colour scheme. */
export function useTheme(axis?: string): VueTheme {
  const snapshot = useSnapshot();
  const bound = bindTheme<Readings>(() => snapshot.value, axis, computed);
  return { ...bound, theme: computed({ get: () => bound.theme.value, set: bound.setTheme }) };
}

/** A token in the active theme: `{ value, cssVar, type, description }`. */
export function useToken(path: MaybeRefOrGetter<TokenPath>): ComputedRef<TokenInfo> {
  const snapshot = useSnapshot();
  return computed(() => tokenAt(snapshot.value, toValue(path)));
}
