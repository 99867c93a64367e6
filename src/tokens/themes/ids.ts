import type { Axis, Theme } from '../model.ts';
import { contextOf } from './choices.ts';

/**
 * A name as it can stand in Storybook's URL, which drops most punctuation and reads `007` as the
 * number 7. Never decoded: compare it with the encoded form of the known names.
 */
export function encodeName(name: string): string {
  const safe = name.replace(/[^\w-]/g, (unit) => `_${unit.charCodeAt(0).toString(16)}_`);
  return /^(-?\d*|true|false)$/.test(safe) ? `_${safe}` : safe;
}

/** The composed id: contexts in axis order, URL-safe, such as `dark-moss`. */
export function themeId(axes: readonly Axis[], theme: Theme): string {
  return axes.map((axis) => encodeName(contextOf(axis, theme))).join('-') || 'default';
}

/** The theme with this id. Contexts may hold the separator, so it is matched rather than split. */
export function parseThemeId(axes: readonly Axis[], id: string): Theme | undefined {
  const match = (index: number, rest: string): [string, string][] | undefined => {
    const axis = axes[index];
    if (!axis) return rest === '' ? [] : undefined;
    for (const context of axis.contexts) {
      const head = `${encodeName(context).toLowerCase()}-`;
      const tail = rest.startsWith(head) && match(index + 1, rest.slice(head.length));
      if (tail) return [[axis.name, context], ...tail];
    }
    return undefined;
  };
  if (axes.length === 0) return id === 'default' ? {} : undefined;
  const entries = match(0, `${id.toLowerCase()}-`);
  return entries && Object.fromEntries(entries);
}
