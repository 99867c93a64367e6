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

function track(given: ThemeStore | ThemeStoreOptions): Signal<StoreSnapshot> {
  const { first, stop } = follow(given, (next) => snapshot.set(next));
  const snapshot = signal(first);
  inject(DestroyRef).onDestroy(stop);
  return snapshot;
}

// A token and functions, with no decorator, need no Angular compiler.
const SNAPSHOT = new InjectionToken<Signal<StoreSnapshot>>('tokenscope', {
  factory() {
    if (toolbarSnapshot()) return track({});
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
    { provide: SNAPSHOT, useFactory: () => track(given) },
    // The theme applies at the start, whether or not anything injects it.
    provideEnvironmentInitializer(() => void inject(SNAPSHOT)),
  ]);
}

type Readings = { [Key in keyof ThemeReadings]: Signal<ThemeReadings[Key]> };

export type AngularTheme = ThemeActions & Readings;

/** The theme as signals, and its setters. The one-axis members are about `axis`, or else the colour scheme. */
export function injectTheme(axis?: string): AngularTheme {
  return bindTheme<Readings>(inject(SNAPSHOT), axis, computed);
}

/** A token in the active theme: `{ value, cssVar, type, description }`. The path may be a signal. */
export function injectToken(path: TokenPath | (() => TokenPath)): Signal<TokenInfo> {
  const snapshot = inject(SNAPSHOT);
  return computed(() => tokenAt(snapshot(), typeof path === 'function' ? path() : path));
}
