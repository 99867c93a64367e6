import type { TokenPath } from '../../tokens/model.ts';
import { createThemeStore } from '../store/store.ts';
import type { ThemeState, ThemeStore, ThemeStoreOptions } from '../store/types.ts';
import { getAmbient, subscribeToAmbient } from './ambient.ts';
import { type AxisView, findAxis, toggled, viewAxis } from './axis-view.ts';
import { describeToken, type TokenInfo, warnOfUnknown } from './token-info.ts';

/** A store at one moment: a new object after each change, for a framework to keep in a signal. */
export interface StoreSnapshot {
  store: ThemeStore;
  state: ThemeState;
}

const snapshotOf = (store: ThemeStore): StoreSnapshot => ({ store, state: store.get() });

/** The toolbar's store, in Storybook. */
export function toolbarSnapshot(): StoreSnapshot | undefined {
  const { store } = getAmbient();
  return store && snapshotOf(store);
}

/**
 * Follows a store, making one from options if need be, until `stop` is called. In Storybook it
 * follows the toolbar's instead, since two stores would fight over `<html>`.
 */
export function follow(
  given: ThemeStore | ThemeStoreOptions,
  onChange: (snapshot: StoreSnapshot) => void,
): { first: StoreSnapshot; stop: () => void } {
  const ambient = toolbarSnapshot();
  if (ambient)
    return {
      first: ambient,
      stop: subscribeToAmbient(() => onChange(toolbarSnapshot() ?? ambient)),
    };
  const store = 'subscribe' in given ? given : createThemeStore(given);
  let isOpen = false;
  const unsubscribe = store.subscribe(() => isOpen && onChange(snapshotOf(store)));
  isOpen = true;
  return { first: snapshotOf(store), stop: store === given ? unsubscribe : () => store.destroy() };
}

export interface ThemeActions extends Pick<ThemeStore, 'set' | 'reset'> {
  setTheme: (theme: string) => void;
  /** Switches between light and dark or, on another kind of axis, to the next context. */
  toggle: () => void;
}

/** The state by axis, that of one axis, and the store. */
export type ThemeReadings = ThemeState & AxisView & { store: ThemeStore };

const READINGS = [
  'store',
  'selected',
  'resolved',
  'system',
  'forced',
  'theme',
  'resolvedTheme',
  'systemTheme',
  'forcedTheme',
  'themes',
  'isDark',
] as const satisfies (keyof ThemeReadings)[];

/**
 * All that a binding's `useTheme` gives. `derive` makes the framework's computed value of a
 * function, and the one-axis members are about the axis named, or else the colour-scheme axis.
 */
export function bindTheme<Derived extends Record<keyof ThemeReadings, unknown>>(
  now: () => StoreSnapshot,
  axisName: string | undefined,
  derive: (read: () => unknown) => unknown,
): ThemeActions & Derived {
  const axis = () => findAxis(now().store.axes, axisName);
  const read = (): ThemeReadings => {
    const { store, state } = now();
    return { store, ...state, ...viewAxis(store.axes, axis(), state) };
  };
  const setTheme = (theme: string) => now().store.set({ [axis().name]: theme });
  const readings = READINGS.map((name) => [name, derive(() => read()[name])]);
  return {
    // Types cannot say "this framework's wrapper of each member", so the caller names the result.
    ...(Object.fromEntries(readings) as Derived),
    set: (change) => now().store.set(change),
    reset: () => now().store.reset(),
    setTheme,
    toggle: () => setTheme(toggled(axis(), now().state.resolved)),
  };
}

export function tokenAt({ store, state }: StoreSnapshot, path: TokenPath): TokenInfo {
  const system = store.tokens?.system;
  const token = system && store.tokens?.resolve(state.resolved).get(path);
  if (!token) warnOfUnknown(system, path);
  return describeToken({ system, cssVarPrefix: store.cssVarPrefix }, path, token);
}
