import { useCallback } from 'react';
import { choicesOf } from '../runtime/system-choice.ts';
import type { ThemeState, ThemeStore } from '../runtime/types.ts';
import type { Axis, Preset } from '../tokens/model.ts';
import { invertTheme } from '../tokens/theme-in-scheme.ts';
import { contextOf, matchName, own, schemeOfContext, schemeOfTheme } from '../tokens/theme.ts';
import { useActiveAxes, useSelected, useSource } from './contexts.ts';

/** The state by axis, and the same for one axis. `resolved` is the theme where the component stands. */
export interface ThemeControls extends ThemeState, Pick<ThemeStore, 'set' | 'reset'> {
  axes: readonly Axis[];
  presets: readonly Preset[];
  /** For `register`, `override` and `prefetch`. A provider opens its own once it has mounted. */
  store: ThemeStore | undefined;
  /** The axis that the members below are about. */
  axis: Axis;
  /** What was chosen: a context, or `'system'`. */
  theme: string;
  setTheme: (theme: string | ((theme: string) => string)) => void;
  /** The context that shows. */
  resolvedTheme: string;
  systemTheme: string | undefined;
  forcedTheme: string | undefined;
  /** What can be chosen, with `'system'` where the axis offers it. */
  themes: string[];
  isDark: boolean;
  /** Switches between light and dark or, on another kind of axis, to the next context. */
  toggle: () => void;
}

function findAxis(axes: readonly Axis[], wanted: string | undefined): Axis {
  const names = axes.map(({ name }) => name);
  const axis = wanted
    ? axes.find(({ name }) => name === matchName(names, wanted))
    : (axes.find((one) => schemeOfContext(one, one.default)) ?? axes[0]);
  if (axis) return axis;
  throw new Error(
    `Unknown axis "${wanted ?? 'theme'}". The axes are: ${names.join(', ') || 'none'}.`,
  );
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
  const { state, setup, store, presets = [] } = useSelected((all) => all);
  const resolved = useActiveAxes();
  if (!state || !setup) {
    throw new Error('useTheme needs a <ThemeProvider> above it, or the Tokenscope addon.');
  }
  const { axes } = setup;
  const axis = findAxis(axes, axisName);
  const { name, contexts } = axis;
  const setTheme = useCallback<ThemeControls['setTheme']>(
    (theme) =>
      source.set((selected) => ({
        [name]: typeof theme === 'function' ? theme(own(selected, name) ?? '') : theme,
      })),
    [source, name],
  );
  const toggle = useCallback(() => {
    // Not the scope's theme: a toggle in a header that is always dark must still go both ways.
    const { theme } = source.get();
    const now = contextOf(axis, theme);
    const opposite = contextOf(axis, invertTheme([axis], theme));
    setTheme(
      opposite === now
        ? (contexts[(contexts.indexOf(now) + 1) % contexts.length] ?? now)
        : opposite,
    );
  }, [source, axis, contexts, setTheme]);
  return {
    ...state,
    resolved,
    axes,
    presets,
    store,
    set: source.set,
    reset: source.reset,
    axis,
    theme: contextOf(axis, state.selected),
    setTheme,
    resolvedTheme: contextOf(axis, resolved),
    systemTheme: own(state.system, name),
    forcedTheme: own(state.forced, name),
    themes: choicesOf(axis),
    isDark: schemeOfTheme(axes, resolved) === 'dark',
    toggle,
  };
}
