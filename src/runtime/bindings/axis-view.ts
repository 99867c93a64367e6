import { own } from '../../data/json.ts';
import type { Axis, Theme } from '../../tokens/model.ts';
import {
  choicesOf,
  contextOf,
  contextsInScheme,
  schemeOfContext,
  schemeOfTheme,
} from '../../tokens/themes.ts';
import { named } from '../store/plan.ts';
import type { ThemeState } from '../store/types.ts';

/** The state of one axis, under the names that a light/dark switch commonly has. */
export interface AxisView {
  /** What was chosen: a context, or `'system'`. */
  theme: string;
  /** The context that shows. */
  resolvedTheme: string;
  systemTheme: string | undefined;
  forcedTheme: string | undefined;
  /** What can be chosen, with `'system'` where the axis offers it. */
  themes: string[];
  isDark: boolean;
}

/** The axis named, or else the colour-scheme axis, or else the first. */
export function findAxis(axes: readonly Axis[], wanted: string | undefined): Axis {
  const usual = axes.find((axis) => schemeOfContext(axis, axis.default)) ?? axes[0];
  return named('axis', axes, wanted || usual?.name);
}

export function viewAxis(axes: readonly Axis[], axis: Axis, state: ThemeState): AxisView {
  return {
    theme: contextOf(axis, state.selected),
    resolvedTheme: contextOf(axis, state.resolved),
    systemTheme: own(state.system, axis.name),
    forcedTheme: own(state.forced, axis.name),
    themes: choicesOf(axis),
    isDark: schemeOfTheme(axes, state.resolved) === 'dark',
  };
}

/** The opposite of light or dark or, on another kind of axis, the next context. */
export function toggled(axis: Axis, theme: Theme): string {
  const now = contextOf(axis, theme);
  const [opposite] = contextsInScheme(
    axis,
    now,
    schemeOfContext(axis, now) === 'dark' ? 'light' : 'dark',
  );
  return opposite ?? axis.contexts[axis.contexts.indexOf(now) + 1] ?? axis.contexts[0] ?? now;
}
