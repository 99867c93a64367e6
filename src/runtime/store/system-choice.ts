import { own } from '../../data/json.ts';
import { matchName } from '../../text/names.ts';
import type { Axis, Theme } from '../../tokens/model.ts';
import { contextOf } from '../../tokens/themes.ts';
import type { StoreAxis } from './types.ts';

/** The choice that leaves an axis to its media queries. */
export const SYSTEM = 'system';

/** A context that is itself named "system" keeps the name. */
export function offersSystem(axis: Pick<StoreAxis, 'contexts' | 'system'>): boolean {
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
