import {
  computed,
  type EnvironmentProviders,
  inject,
  makeEnvironmentProviders,
  provideEnvironmentInitializer,
  type Signal,
  untracked,
} from '@angular/core';
import {
  bindTheme,
  placeOf,
  type ThemeActions,
  type ThemeReadings,
  type ThemeStore,
  type ThemeStoreOptions,
  tokenAt,
  type TokenInfo,
} from '../runtime/internal.ts';
import type { TokenPath } from '../tokens/model.ts';
import { SNAPSHOT, track } from './snapshot.ts';

export { ThemeScope } from './theme-scope.ts';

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
  const snapshot = inject(SNAPSHOT);
  return bindTheme<Readings>(snapshot, () => untracked(snapshot).store, axis, computed);
}

/** A token in the active theme: `{ value, cssVar, type, description }`. The path may be a signal. */
export function injectToken(path: TokenPath | (() => TokenPath)): Signal<TokenInfo> {
  const snapshot = inject(SNAPSHOT);
  return computed(() => tokenAt(placeOf(snapshot()), typeof path === 'function' ? path() : path));
}
