import type { TokenPath } from '../../tokens/registry.ts';
import { getAmbient, subscribeToAmbient } from './ambient.ts';
import { type AxisView, findAxis, toggled, viewAxis } from './axis-view.ts';
import { createThemeStore } from '../store/store.ts';
import { describeToken, type TokenInfo, warnOfUnknown } from './token-info.ts';
import type { ThemeState, ThemeStore, ThemeStoreOptions } from '../store/types.ts';

/** A store at one moment: a new object after each change, for a framework to keep in a signal. */
export interface Moment {
  store: ThemeStore;
  state: ThemeState;
}

const momentOf = (store: ThemeStore): Moment => ({ store, state: store.get() });

/** The toolbar's store, in Storybook. */
export function ambientMoment(): Moment | undefined {
  const { store } = getAmbient();
  return store && momentOf(store);
}

/**
 * Follows a store, making one from options if need be, until `stop` is called. In Storybook it
 * follows the toolbar's instead, since two stores would fight over `<html>`.
 */
export function follow(
  given: ThemeStore | ThemeStoreOptions,
  onChange: (moment: Moment) => void,
): { first: Moment; stop: () => void } {
  const ambient = ambientMoment();
  if (ambient)
    return { first: ambient, stop: subscribeToAmbient(() => onChange(ambientMoment() ?? ambient)) };
  const store = 'subscribe' in given ? given : createThemeStore(given);
  let isOpen = false;
  const unsubscribe = store.subscribe(() => isOpen && onChange(momentOf(store)));
  isOpen = true;
  return { first: momentOf(store), stop: store === given ? unsubscribe : () => store.destroy() };
}

export interface ThemeActions extends Pick<ThemeStore, 'set' | 'reset'> {
  setTheme: (theme: string) => void;
  /** Switches between light and dark or, on another kind of axis, to the next context. */
  toggle: () => void;
}

export type ThemeReadings = ThemeState & AxisView;

/** The state by axis, and that of the axis named, or else of the colour-scheme axis. */
export function readTheme(
  { store: { axes }, state }: Moment,
  axisName: string | undefined,
): ThemeReadings {
  return { ...state, ...viewAxis(axes, findAxis(axes, axisName), state) };
}

export function themeActions(now: () => Moment, axisName: string | undefined): ThemeActions {
  const axis = () => findAxis(now().store.axes, axisName);
  const setTheme = (theme: string) => now().store.set({ [axis().name]: theme });
  return {
    set: (change) => now().store.set(change),
    reset: () => now().store.reset(),
    setTheme,
    toggle: () => setTheme(toggled(axis(), now().state.resolved)),
  };
}

export function tokenAt({ store, state }: Moment, path: TokenPath): TokenInfo {
  const system = store.tokens?.system;
  const token = system && store.tokens?.resolve(state.resolved).get(path);
  if (!token) warnOfUnknown(system, path);
  return describeToken(system, path, token);
}
