import type { ColorScheme, Theme } from '../../../tokens/model.ts';
import type { SheetAxis } from './axes.ts';
import { type Mark, markText, type Match } from './selectors.ts';
import { followsSystem, schemeNamed } from './theme-names.ts';

/** The contexts that each axis may be in. An axis that is not listed may be in any. */
export type Allowed = Map<string, string[]>;

/** The contexts of an axis in which an element has the mark, if the axis is about that mark. */
function contextsWith({ axis, marks }: SheetAxis, mark: Mark): string[] | undefined {
  const own = marks.find((other) => markText(other) === markText(mark));
  if (own) return [own.context];
  const isAnyValue =
    mark.value === undefined && marks.some(({ attribute }) => attribute === mark.attribute);
  return isAnyValue ? axis.contexts : undefined;
}

/** The themes in which a selector matches a scope, or nothing if it is about other elements. */
export function allowedBy(
  match: Match,
  scheme: ColorScheme | undefined,
  axes: readonly SheetAxis[],
): Allowed | undefined {
  if (match.needsOther || (!match.anchor && match.marks.length === 0)) return undefined;
  const allowed: Allowed = new Map();
  const keep = ({ axis }: SheetAxis, test: (context: string) => boolean) =>
    allowed.set(axis.name, (allowed.get(axis.name) ?? axis.contexts).filter(test));

  const schemeAxis = scheme && axes.find(({ isScheme }) => isScheme);
  if (scheme && !schemeAxis) return undefined;
  if (schemeAxis) keep(schemeAxis, (context) => schemeNamed(context) === scheme);
  // A media query's rules for "no choice made" give the values of a scheme that has no class of its own.
  const fillsMissingScheme =
    schemeAxis && !schemeAxis.marks.some(({ context }) => schemeNamed(context) === scheme);

  for (const mark of match.marks) {
    if (fillsMissingScheme && followsSystem(mark)) continue;
    const owner = axes.find((axis) => contextsWith(axis, mark));
    if (!owner) return undefined;
    const contexts = contextsWith(owner, mark) ?? [];
    keep(owner, (context) => contexts.includes(context));
  }
  for (const mark of match.without) {
    const owner = axes.find((axis) => contextsWith(axis, mark));
    if (!owner) continue;
    const contexts = contextsWith(owner, mark) ?? [];
    const meansUnchosen = contexts === owner.axis.contexts;
    if (!meansUnchosen) keep(owner, (context) => !contexts.includes(context));
    else if (!(fillsMissingScheme && owner === schemeAxis))
      keep(owner, (context) => context === owner.axis.default);
  }
  if ([...allowed.values()].some((contexts) => contexts.length === 0)) return undefined;
  for (const { axis } of axes)
    if (allowed.get(axis.name)?.length === axis.contexts.length) allowed.delete(axis.name);
  return allowed;
}

export function includes(outer: Allowed, inner: Allowed): boolean {
  return [...outer].every(([axis, contexts]) =>
    inner.get(axis)?.every((context) => contexts.includes(context)),
  );
}

export function sizeOf(allowed: Allowed): number {
  return [...allowed.values()].reduce((size, contexts) => size * contexts.length, 1);
}

/** A layer names one context per axis, so allowing more contexts takes several layers. */
export function themesIn(allowed: Allowed): Theme[] {
  return [...allowed].reduce<Theme[]>(
    (themes, [axis, contexts]) =>
      themes.flatMap((theme) => contexts.map((context) => ({ ...theme, [axis]: context }))),
    [{}],
  );
}
