import { sortedBy } from '../../../data/collections.ts';
import type { SheetAxis } from './axes.ts';
import { ORIGINS } from './block.ts';
import type { CascadeLayer } from './cascade-layers.ts';
import { type Allowed, allowedBy, includes } from './match-themes.ts';
import type { Rule } from './rules.ts';

/** The ordinary or the important declarations of a rule, and the themes that they apply in. */
export interface AppliedRule {
  rule: Rule;
  important: boolean;
  allowed: Allowed;
}

/** Whether a rule puts tokens on `body`, or asks for a theme there. One that applies in no theme does neither. */
function needsThemeOnBody({ declared, matches, conditions }: Rule, axes: readonly SheetAxis[]) {
  return (
    declared.length > 0 &&
    matches.some(
      (match) =>
        match.anchor === 'body' && !match.isAboveBody && allowedBy(match, conditions.scheme, axes),
    )
  );
}

/** Where the rules apply, the weakest first. CSS Cascade 5, "Cascade Sorting Order". */
export function cascade(
  rules: readonly Rule[],
  axes: readonly SheetAxis[],
  unlayered: CascadeLayer,
  sheets: ReadonlyMap<string, number>,
): AppliedRule[] {
  const layers = new Map(unlayered.inOrder().map((layer, index) => [layer, index]));
  const isThemeOnBody = rules.some((rule) => needsThemeOnBody(rule, axes));

  const ranked = rules.flatMap((rule) => {
    const applying = rule.matches.flatMap((match) => {
      const allowed = allowedBy(match, rule.conditions.scheme, axes);
      // What `body` declares hides all that it inherits.
      const isInner = match.anchor ? match.anchor === 'body' : isThemeOnBody;
      return allowed ? { allowed, depth: Number(isInner), specificity: match.specificity } : [];
    });
    applying.sort(
      (a, b) =>
        b.depth - a.depth || b.specificity - a.specificity || a.allowed.size - b.allowed.size,
    );
    const needed = applying.filter(({ allowed }, index) =>
      applying.slice(0, index).every((stronger) => !includes(stronger.allowed, allowed)),
    );
    const layer = layers.get(rule.layer) ?? 0;
    return [...new Set(rule.declared.map(({ important }) => important))].flatMap((important) =>
      needed.map(({ allowed, depth, specificity }) => ({
        appliedRule: { rule, important, allowed },
        rank: [
          ORIGINS.indexOf(rule.origin),
          depth,
          Number(important),
          important ? -layer : layer,
          specificity,
          sheets.get(rule.sheet) ?? 0,
        ],
      })),
    );
  });
  return sortedBy(ranked, ({ rank }) => rank).map(({ appliedRule }) => appliedRule);
}
