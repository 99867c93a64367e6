import { own } from '../../../data/json.ts';
import type { Axis, Theme } from '../../../tokens/model.ts';
import { contextOf } from '../../../tokens/themes.ts';
import type { Status } from '../../protocol/status.ts';

export function visibleAxes({ axes }: Status): Axis[] {
  return axes.filter((axis) => !axis.hidden);
}

/** The toolbar's choices, with the story's in their place where it has any. */
export function shownChoices({ view }: Status): Theme {
  return { ...view?.selected, ...view?.pinned };
}

/** What the config calls a choice, or else its name. */
export function labelOf(axis: Axis, choice: string): string {
  return own(axis.labels, choice) ?? choice;
}

/** `dark · moss` */
export function themeLabel(status: Status): string {
  if (status.view?.disabled) return 'Off';
  const shown = shownChoices(status);
  const contexts = visibleAxes(status).map((axis) => labelOf(axis, contextOf(axis, shown)));
  return contexts.join(' · ') || 'Tokens';
}

/** Why some axes cannot be changed here, if that is so. */
export function lockOf(status: Status): { label: string; explanation: string } | undefined {
  if (status.view?.disabled) {
    return { label: 'disabled by this story', explanation: 'This story turns theming off.' };
  }
  const axes = visibleAxes(status);
  const pinned = axes.filter((axis) => own(status.view?.pinned, axis.name) !== undefined);
  if (pinned.length === 0) return undefined;
  const what =
    pinned.length === axes.length ? 'the theme' : pinned.map(({ name }) => name).join(', ');
  return { label: 'pinned by this story', explanation: `This story pins ${what}.` };
}
