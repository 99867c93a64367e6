import { groupBy } from '../../../data/collections.ts';
import type { Ledger } from '../../account/ledger.ts';
import type { Report } from '../../files/source.ts';
import type { SheetAxis } from './axes.ts';
import type { Block } from './block.ts';
import type { Declared } from './declarations.ts';
import { allowedBy } from './match-themes.ts';
import { partsOf, type Rule, variablesOf } from './rules.ts';
import { canHoldTheme } from './theme-names.ts';

function listed(variables: Set<string>): string {
  const names = [...variables];
  return names.slice(0, 3).join(', ') + (names.length > 3 ? ` and ${names.length - 3} more` : '');
}

/** What keeps a rule about the page or a theme from being read, if anything does. */
function whyLeftOut(
  { matches, conditions, selector }: Rule,
  axes: readonly SheetAxis[],
): string | undefined {
  if (matches.some((match) => allowedBy(match, conditions.scheme, axes))) return conditions.unknown;
  const isAboutRoot = matches.some(
    ({ anchor, nested, needsOther, marks }) =>
      anchor && !nested && (needsOther || !marks.every(canHoldTheme)),
  );
  return isAboutRoot ? selector.replace(/\s+/g, ' ') : undefined;
}

/** Warns, once per condition, of values that depend on something other than a theme. */
export function reportConditional(
  rules: readonly Rule[],
  axes: readonly SheetAxis[],
  report: Report,
): void {
  const declaring = rules.filter(({ declared }) => declared.length > 0);
  for (const [condition, group] of groupBy(declaring, (rule) => whyLeftOut(rule, axes))) {
    if (condition === undefined) continue;
    const message = `"${condition}" is not a theme, so its values for ${listed(variablesOf(group))} are left out. To show them, set them under a class or data-* attribute too.`;
    report(
      { severity: 'warning', code: 'skipped-rule', message, ...group[0].place },
      ...partsOf(group),
    );
  }
}

/**
 * Notes the declarations that others stand in for: those for browsers that lack today's colours, and
 * copies, as where a media query repeats the dark theme for a page that has not chosen one.
 */
export function noteReplaced(
  blocks: readonly Block[],
  used: readonly Rule[],
  { replaced, schemeRules }: Ledger,
): void {
  const keyOf = ({ variable, value }: Declared) => `${variable}:${value}`;
  const shown = new Set(used.flatMap(({ declared }) => declared.map(keyOf)));
  const read = new Set(used.map(({ declared }) => declared));
  for (const { declared, conditions, place } of blocks) {
    const scheme = conditions.never || conditions.unknown ? undefined : conditions.scheme;
    const copies = declared.filter((one) => conditions.never || (scheme && shown.has(keyOf(one))));
    for (const { node } of copies) replaced.add(node);
    const isRepeat = copies.length * 2 > declared.length && !read.has(declared);
    if (scheme && isRepeat) schemeRules.push({ file: place.file, scheme, declared });
  }
}
