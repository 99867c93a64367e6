import type { Axis, ColorScheme, Theme } from '../model.ts';
import { contextOf, schemeOfContext, schemeOfTheme } from './choices.ts';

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
