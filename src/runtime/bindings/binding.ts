import type { TokenPath } from '../../tokens/model.ts';
import { serverState } from '../prepaint/server.ts';
import { createThemeStore } from '../store/store.ts';
import type { ThemeState, ThemeStore, ThemeStoreOptions } from '../store/types.ts';
import { getAmbient, subscribeToAmbient } from './ambient.ts';
import { type AxisView, findAxis, toggled, viewAxis } from './axis-view.ts';
import {
  type ThemedPlace,
  setupInScope,
  setupOf,
  themeInScope,
  type ThemeScopeOptions,
} from './scope.ts';
import { describeToken, type TokenInfo, warnOfUnknown } from './token-info.ts';

/** A store at one moment: a new object after each change, for a framework to keep in a signal. */
export interface StoreSnapshot {
  store: ThemeStore;
  state: ThemeState;
  /** Inside a scope, its theme and tokens. */
  scope?: ThemedPlace;
}

export const snapshotOf = (store: ThemeStore): StoreSnapshot => ({ store, state: store.get() });

/** A store as a server had it, which is what hydration must start from. */
export function serverSnapshot(store: ThemeStore): StoreSnapshot {
  return { store, state: serverState(store.options) };
}

export function placeOf({ store, state, scope }: StoreSnapshot): ThemedPlace {
  return scope ?? { theme: state.resolved, setup: setupOf(store) };
}

/** What the components inside a scope see. */
export function inScope(outer: StoreSnapshot, options: ThemeScopeOptions): StoreSnapshot {
  const around = placeOf(outer);
  const setup = setupInScope(around.setup, options.tokens);
  return { ...outer, scope: { theme: themeInScope(around, options), setup } };
}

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
 * function that calls `now`. `storeNow` must not make its caller depend on the theme, since an
 * effect may run the actions. The one-axis members are about the axis named, or else the colour scheme.
 */
export function bindTheme<Derived extends Record<keyof ThemeReadings, unknown>>(
  now: () => StoreSnapshot,
  storeNow: () => ThemeStore,
  axisName: string | undefined,
  derive: (read: () => unknown) => unknown,
): ThemeActions & Derived {
  const axisOf = ({ axes }: ThemeStore) => findAxis(axes, axisName);
  const read = (): ThemeReadings => {
    const { store, state, scope } = now();
    const here = { ...state, resolved: scope?.theme ?? state.resolved };
    return { store, ...here, ...viewAxis(store.axes, axisOf(store), here) };
  };
  const setTheme = (theme: string) => storeNow().set({ [axisOf(storeNow()).name]: theme });
  const readings = READINGS.map((name) => [name, derive(() => read()[name])]);
  return {
    // Types cannot say "this framework's wrapper of each member", so the caller names the result.
    ...(Object.fromEntries(readings) as Derived),
    set: (change) => storeNow().set(change),
    reset: () => storeNow().reset(),
    setTheme,
    toggle: () => setTheme(toggled(axisOf(storeNow()), storeNow().get().resolved)),
  };
}

export function tokenAt({ theme, setup }: ThemedPlace, path: TokenPath): TokenInfo {
  const system = setup.tokens?.system;
  const token = setup.tokens?.resolve(theme).get(path);
  if (!token) warnOfUnknown(system, path);
  return describeToken({ system, cssVarPrefix: setup.cssVarPrefix }, path, token);
}
