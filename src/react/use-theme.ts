import { useCallback, useContext } from 'react';
import { own } from '../data/json.ts';
import {
  type AxisView,
  findAxis,
  type ThemeState,
  type ThemeStore,
  toggled,
  viewAxis,
} from '../runtime/internal.ts';
import type { Axis, Preset } from '../tokens/model.ts';
import { ActiveAxesContext, useSelected, useSource } from './contexts.ts';

/** The state by axis, and the same for one axis. `resolved` is the theme where the component stands. */
export interface ThemeControls extends ThemeState, AxisView, Pick<ThemeStore, 'set' | 'reset'> {
  axes: readonly Axis[];
  presets: readonly Preset[];
  /** For `register`, `override` and `prefetch`. A provider opens its own once it has mounted. */
  store: ThemeStore | undefined;
  /** The axis that the members below are about. */
  axis: Axis;
  setTheme: (theme: string | ((theme: string) => string)) => void;
  /** Switches between light and dark or, on another kind of axis, to the next context. */
  toggle: () => void;
}

/**
 * The theme and its setters. The one-axis members are about the axis named, or else the
 * colour-scheme axis, or else the first. In Storybook it needs no provider, and moves the toolbar.
 *
 * @example
 * const { resolvedTheme, setTheme } = useTheme();
 */
export function useTheme(axisName?: string): ThemeControls {
  const source = useSource();
  const { state, setup, store, presets = [], theme: page } = useSelected((all) => all);
  const resolved = useContext(ActiveAxesContext) ?? page;
  if (!state || !setup) {
    throw new Error('useTheme needs a <ThemeProvider> above it, or the Tokenscope addon.');
  }
  const { axes } = setup;
  const axis = findAxis(axes, axisName);
  const { name } = axis;
  const setTheme = useCallback<ThemeControls['setTheme']>(
    (theme) =>
      source.set((selected) => ({
        [name]: typeof theme === 'function' ? theme(own(selected, name) ?? '') : theme,
      })),
    [source, name],
  );
  const toggle = useCallback(() => {
    // Not the scope's theme: a toggle in a header that is always dark must still go both ways.
    setTheme(toggled(axis, source.get().theme));
  }, [source, axis, setTheme]);
  return {
    ...state,
    resolved,
    axes,
    presets,
    store,
    set: source.set,
    reset: source.reset,
    axis,
    ...viewAxis(axes, axis, { ...state, resolved }),
    setTheme,
    toggle,
  };
}
