import { own } from '../../data/json.ts';
import { spaced } from '../../text/names.ts';
import type { Axis, ColorScheme, Theme } from '../model.ts';
import { contextOf } from './choices.ts';

/** The scheme that a context stands for: as configured, or as its name says. */
export function schemeOfContext(axis: Axis, context: string): ColorScheme | undefined {
  const isDark = (name: string) =>
    spaced(name)
      .match(/[a-z]+/g)
      ?.some((word) => word === 'dark' || word === 'night');
  const schemeOf = (name: string) =>
    own(axis.colorScheme, name) ?? (isDark(name) ? 'dark' : 'light');
  // "light" beside "bold" is a weight, and "default" beside "dark" is light.
  const hasDark = axis.contexts.some((name) => schemeOf(name) === 'dark');
  return hasDark ? schemeOf(context) : own(axis.colorScheme, context);
}

/** The scheme of a whole theme, if any axis tells. An axis that configures it decides first. */
export function schemeOfTheme(axes: readonly Axis[], theme: Theme): ColorScheme | undefined {
  return (
    axes.map((axis) => own(axis.colorScheme, contextOf(axis, theme))).find(Boolean) ??
    axes.map((axis) => schemeOfContext(axis, contextOf(axis, theme))).find(Boolean)
  );
}

const variantOf = (context: string) => context.replace(/light|dark|day|night/gi, '');

/** The contexts of an axis that have `scheme`, the nearest to `from` first. */
export function contextsInScheme(axis: Axis, from: string, scheme: ColorScheme): string[] {
  const twins = axis.contexts.filter((context) => variantOf(context) === variantOf(from));
  return [...twins, axis.default, ...axis.contexts].filter(
    (context) => schemeOfContext(axis, context) === scheme,
  );
}

/** The theme nearest to `theme` that has `scheme`: from `light-hc`, dark is `dark-hc`. */
export function themeInScheme(axes: readonly Axis[], theme: Theme, scheme: ColorScheme): Theme {
  if (schemeOfTheme(axes, theme) === scheme) return theme;
  const candidates = axes.flatMap((axis) =>
    contextsInScheme(axis, contextOf(axis, theme), scheme).map((context) => ({
      ...theme,
      [axis.name]: context,
    })),
  );
  return candidates.find((candidate) => schemeOfTheme(axes, candidate) === scheme) ?? theme;
}

/** The nearest theme of the other scheme, or the same theme where there is none. */
export function invertTheme(axes: readonly Axis[], theme: Theme): Theme {
  return themeInScheme(axes, theme, schemeOfTheme(axes, theme) === 'dark' ? 'light' : 'dark');
}
