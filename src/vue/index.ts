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
  ambientMoment,
  follow,
  type Moment,
  readTheme,
  type ThemeActions,
  themeActions,
  type ThemeReadings,
  tokenAt,
} from '../runtime/bindings/binding.ts';
import type { TokenInfo } from '../runtime/bindings/token-info.ts';
import type { ThemeStore, ThemeStoreOptions } from '../runtime/store/types.ts';
import type { TokenPath } from '../tokens/registry.ts';

const MOMENT: InjectionKey<ShallowRef<Moment>> = Symbol('tokenscope');

function track(
  given: ThemeStore | ThemeStoreOptions,
  onEnd: (stop: () => void) => void,
): ShallowRef<Moment> {
  const { first, stop } = follow(given, (next) => (moment.value = next));
  const moment = shallowRef(first);
  onEnd(stop);
  return moment;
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
      MOMENT,
      track(given, (stop) => app.onUnmount(stop)),
    );
  },
};

function useMoment(): ShallowRef<Moment> {
  const provided = inject(MOMENT, undefined);
  if (provided) return provided;
  if (ambientMoment()) return track({}, onScopeDispose);
  throw new Error('The app has no theme. Install the plugin: app.use(themePlugin).');
}

export type VueTheme = ThemeActions & {
  [Key in Exclude<keyof ThemeReadings, 'theme'>]: ComputedRef<ThemeReadings[Key]>;
} & {
  /** The choice on the one axis. It can be written, as by `v-model`. */
  theme: WritableComputedRef<string>;
  store: ComputedRef<ThemeStore>;
};

/** The theme as refs, and its setters. The one-axis members are about `axis`, or else the colour scheme. */
export function useTheme(axis?: string): VueTheme {
  const moment = useMoment();
  const all = computed(() => readTheme(moment.value, axis));
  const member = <Key extends keyof ThemeReadings>(key: Key) => computed(() => all.value[key]);
  const actions = themeActions(() => moment.value, axis);
  return {
    ...actions,
    store: computed(() => moment.value.store),
    selected: member('selected'),
    resolved: member('resolved'),
    system: member('system'),
    forced: member('forced'),
    theme: computed({ get: () => all.value.theme, set: actions.setTheme }),
    resolvedTheme: member('resolvedTheme'),
    systemTheme: member('systemTheme'),
    forcedTheme: member('forcedTheme'),
    themes: member('themes'),
    isDark: member('isDark'),
  };
}

/** A token in the active theme: `{ value, cssVar, type, description }`. */
export function useToken(path: MaybeRefOrGetter<TokenPath>): ComputedRef<TokenInfo> {
  const moment = useMoment();
  return computed(() => tokenAt(moment.value, toValue(path)));
}
