import { marksOfTheme, planOf } from '../../src/runtime/store/plan.ts';
import type { Axis, Theme } from '../../src/tokens/model.ts';

/** The attributes and classes that make an element a scope of `theme`, without those that are absent. */
export function themeAttributes(
  axes: readonly Axis[],
  cssVarPrefix: string | undefined,
  theme: Theme,
) {
  const { attributes, classes } = marksOfTheme(planOf({ axes, cssVarPrefix }, axes), theme);
  const present = Object.entries(attributes).flatMap(([name, value]) =>
    value === undefined ? [] : [[name, value]],
  );
  return { attributes: Object.fromEntries(present) as Record<string, string>, classes };
}
