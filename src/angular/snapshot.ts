import { DestroyRef, inject, InjectionToken, type Signal, signal } from '@angular/core';
import {
  follow,
  type StoreSnapshot,
  type ThemeStore,
  type ThemeStoreOptions,
  toolbarSnapshot,
} from '../runtime/internal.ts';

export function track(given: ThemeStore | ThemeStoreOptions): Signal<StoreSnapshot> {
  const { first, stop } = follow(given, (next) => snapshot.set(next));
  const snapshot = signal(first);
  inject(DestroyRef).onDestroy(stop);
  return snapshot;
}

/** The theme where a component stands. */
export const SNAPSHOT = new InjectionToken<Signal<StoreSnapshot>>('tokenscope', {
  factory() {
    if (toolbarSnapshot()) return track({});
    throw new Error('The app has no theme. Add provideTheme() to its providers.');
  },
});
