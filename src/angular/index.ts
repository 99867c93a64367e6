import {
  computed,
  DestroyRef,
  type EnvironmentProviders,
  inject,
  InjectionToken,
  makeEnvironmentProviders,
  provideEnvironmentInitializer,
  type Signal,
  signal,
} from '@angular/core';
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

function track(given: ThemeStore | ThemeStoreOptions): Signal<Moment> {
  const { first, stop } = follow(given, (next) => moment.set(next));
  const moment = signal(first);
  inject(DestroyRef).onDestroy(stop);
  return moment;
}

// A token and functions, with no decorator, need no Angular compiler.
const MOMENT = new InjectionToken<Signal<Moment>>('tokenscope', {
  factory() {
    if (ambientMoment()) return track({});
    throw new Error('The app has no theme. Add provideTheme() to its providers.');
  },
});

/**
 * Gives an app its theme, from the store's options or from a store.
 *
 * @example
 * bootstrapApplication(App, { providers: [provideTheme(theme)] });
 */
export function provideTheme(given: ThemeStore | ThemeStoreOptions = {}): EnvironmentProviders {
  return makeEnvironmentProviders([
    { provide: MOMENT, useFactory: () => track(given) },
    // The theme applies at the start, whether or not anything injects it.
    provideEnvironmentInitializer(() => void inject(MOMENT)),
  ]);
}

export type AngularTheme = ThemeActions & {
  [Key in keyof ThemeReadings]: Signal<ThemeReadings[Key]>;
} & { store: Signal<ThemeStore> };

/** The theme as signals, and its setters. The one-axis members are about `axis`, or else the colour scheme. */
export function injectTheme(axis?: string): AngularTheme {
  const moment = inject(MOMENT);
  const all = computed(() => readTheme(moment(), axis));
  const member = <Key extends keyof ThemeReadings>(key: Key) => computed(() => all()[key]);
  return {
    ...themeActions(moment, axis),
    store: computed(() => moment().store),
    selected: member('selected'),
    resolved: member('resolved'),
    system: member('system'),
    forced: member('forced'),
    theme: member('theme'),
    resolvedTheme: member('resolvedTheme'),
    systemTheme: member('systemTheme'),
    forcedTheme: member('forcedTheme'),
    themes: member('themes'),
    isDark: member('isDark'),
  };
}

/** A token in the active theme: `{ value, cssVar, type, description }`. The path may be a signal. */
export function injectToken(path: TokenPath | (() => TokenPath)): Signal<TokenInfo> {
  const moment = inject(MOMENT);
  return computed(() => tokenAt(moment(), typeof path === 'function' ? path() : path));
}
