import type { ColorScheme, Theme } from '../../../tokens/model.ts';
import type { SheetAxis } from './axes.ts';
import { type Mark, markText, type Match } from './selectors.ts';
import { followsSystem, schemeNamed } from './theme-names.ts';

/** The contexts that each axis may be in. An axis that is not listed may be in any. */
export type Reach = Map<string, string[]>;

/** The contexts of an axis in which an element has the mark, if the axis is about that mark. */
function contextsWith({ axis, marks }: SheetAxis, mark: Mark): string[] | undefined {
  const own = marks.find((other) => markText(other) === markText(mark));
  if (own) return [own.context];
  const isAnyValue =
    mark.value === undefined && marks.some(({ attribute }) => attribute === mark.attribute);
  return isAnyValue ? axis.contexts : undefined;
}

/** The themes in which a selector matches a scope, or nothing if it is about other elements. */
export function reachOf(
  match: Match,
  scheme: ColorScheme | undefined,
  axes: readonly SheetAxis[],
): Reach | undefined {
  if (match.foreign || (!match.anchor && match.marks.length === 0)) return undefined;
  const reach: Reach = new Map();
  const keep = ({ axis }: SheetAxis, test: (context: string) => boolean) =>
    reach.set(axis.name, (reach.get(axis.name) ?? axis.contexts).filter(test));

  const schemeAxis = scheme && axes.find(({ isScheme }) => isScheme);
  if (scheme && !schemeAxis) return undefined;
  if (schemeAxis) keep(schemeAxis, (context) => schemeNamed(context) === scheme);
  // Rules for "no choice made" stand in for a context that has no rule of its own.
  const standsIn =
    schemeAxis && !schemeAxis.marks.some(({ context }) => schemeNamed(context) === scheme);

  for (const mark of match.marks) {
    if (standsIn && followsSystem(mark)) continue;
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
    else if (!(standsIn && owner === schemeAxis))
      keep(owner, (context) => context === owner.axis.default);
  }
  if ([...reach.values()].some((contexts) => contexts.length === 0)) return undefined;
  for (const { axis } of axes)
    if (reach.get(axis.name)?.length === axis.contexts.length) reach.delete(axis.name);
  return reach;
}

export function includes(outer: Reach, inner: Reach): boolean {
  return [...outer].every(([axis, contexts]) =>
    inner.get(axis)?.every((context) => contexts.includes(context)),
  );
}

export function sizeOf(reach: Reach): number {
  return [...reach.values()].reduce((size, contexts) => size * contexts.length, 1);
}

/** A layer names one context per axis, so a wider reach takes several. */
export function choicesIn(reach: Reach): Theme[] {
  return [...reach].reduce<Theme[]>(
    (themes, [axis, contexts]) =>
      themes.flatMap((theme) => contexts.map((context) => ({ ...theme, [axis]: context }))),
    [{}],
  );
}
