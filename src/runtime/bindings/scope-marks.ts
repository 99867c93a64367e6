import { cached } from '../../data/collections.ts';
import type { Theme, TokenSystem } from '../../tokens/model.ts';
import { type Marks, marksOf, paint, type ThemeTarget } from '../prepaint/first-paint.ts';
import { marksOfTheme, planOf } from '../store/plan.ts';

// Without `color-scheme`, which only the element that paints a scope should set.
const planFor = /* @__PURE__ */ cached(({ axes, data }: TokenSystem) =>
  planOf({ axes, cssVarPrefix: data.settings.cssVarPrefix, colorScheme: false }, axes),
);

/** The attributes and classes that make an element a complete scope of `theme`. */
export function scopeMarks(system: TokenSystem, theme: Theme): Marks {
  return marksOfTheme(planFor(system), theme);
}

/** Writes marks to an element, as the store does to its target. Without any, removes those of every theme. */
export function paintScope(element: ThemeTarget, system: TokenSystem, marks?: Marks): void {
  const plan = planFor(system);
  paint(plan, marks ?? marksOf(plan), element);
}
