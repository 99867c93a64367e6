import type { Region, Theme } from '../model.ts';
import { covers, type ThemeSpace } from '../themes/space.ts';
import type { Rule } from './rules.ts';

/** The rules as they are when some axes have these contexts, whatever a scope says of them. */
export function pinRules(rules: readonly Rule[], space: ThemeSpace, pins: Theme): readonly Rule[] {
  const names = Object.keys(pins);
  if (names.length === 0) return rules;
  const pinned = space.where(pins);
  const later = new Map<string, Region[]>();
  const kept: Rule[] = [];
  for (const rule of rules.toReversed()) {
    const regions = rule.regions
      .filter((region) => space.intersect(region, pinned))
      .map((region) => names.reduce((wide, name) => space.widen(wide, name), region));
    const showing = [...rule.declarations].filter(([variable]) =>
      regions.some((region) => !later.get(variable)?.some((over) => covers(over, region))),
    );
    for (const [variable] of showing)
      later.set(variable, [...(later.get(variable) ?? []), ...regions]);
    if (showing.length) kept.push({ ...rule, regions, declarations: new Map(showing) });
  }
  return kept.reverse();
}
