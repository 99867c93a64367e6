import { own } from '../../data/json.ts';
import { matchName } from '../../text/names.ts';
import type { Axis, Theme } from '../model.ts';
import { contextOf } from './choices.ts';

/** The choice that leaves an axis to its media queries. */
export const SYSTEM = 'system';

/** A context that is itself named "system" keeps the name. */
export function offersSystem(
  axis: Pick<Axis, 'system'> & { contexts: readonly string[] },
): boolean {
  return axis.system !== undefined && !matchName(axis.contexts, SYSTEM);
}

export function choicesOf(axis: Axis): string[] {
  return offersSystem(axis) ? [...axis.contexts, SYSTEM] : axis.contexts;
}

/** The theme that a set of choices stands for, given what the system prefers. */
export function resolveChoices(axes: readonly Axis[], choices: Theme, system: Theme): Theme {
  return Object.fromEntries(
    axes.map((axis) => {
      const follows = offersSystem(axis) && own(choices, axis.name) === SYSTEM;
      return [axis.name, contextOf(axis, follows ? system : choices)];
    }),
  );
}

/** What is selected in an app until the user chooses. */
export function startOf(axis: Axis): string {
  if (axis.hidden) return axis.default;
  return axis.defaultChoice ?? (offersSystem(axis) ? SYSTEM : axis.default);
}

/** Whether the axis follows its media queries until the user chooses. */
export function startsAtSystem({ system, hidden, defaultChoice = SYSTEM }: Axis): boolean {
  return system !== undefined && !hidden && defaultChoice === SYSTEM;
}
