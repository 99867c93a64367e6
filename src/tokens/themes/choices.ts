import { own } from '../../data/json.ts';
import { matchName } from '../../text/names.ts';
import { didYouMean } from '../../text/suggest.ts';
import type { Axis, Theme } from '../model.ts';

export function contextOf(axis: Axis, theme: Theme): string {
  return own(theme, axis.name) ?? axis.default;
}

/** Checks a choice of contexts, and spells its names as the axes do. Throws on an unknown one. */
export function checkTheme(axes: readonly Axis[], choice: Partial<Theme>): Theme {
  const names = axes.map((axis) => axis.name);
  const entries = Object.entries(choice).flatMap(([name, wanted]): [string, string][] => {
    if (wanted === undefined) return [];
    const axis = axes.find((candidate) => candidate.name === matchName(names, name));
    if (!axis) {
      const valid = names.length ? `The axes are: ${names.join(', ')}.` : 'There are no axes.';
      throw new Error(`Unknown axis "${name}". ${valid}${didYouMean(name, names)}`);
    }
    // JavaScript callers pass 100 for the context "100".
    const text = `${wanted as string | number}`;
    const context = matchName(axis.contexts, text);
    if (context === undefined) {
      const valid = `Its contexts are: ${axis.contexts.join(', ')}.`;
      throw new Error(
        `Axis "${axis.name}" has no context "${text}". ${valid}${didYouMean(text, axis.contexts)}`,
      );
    }
    return [[axis.name, context]];
  });
  return Object.fromEntries(entries);
}

/** As `checkTheme`, with every omitted axis at its default. */
export function completeTheme(axes: readonly Axis[], choice: Partial<Theme> = {}): Theme {
  const checked = checkTheme(axes, choice);
  return Object.fromEntries(axes.map((axis) => [axis.name, contextOf(axis, checked)]));
}

/** The part of `theme` that is about a system's axes. */
export function knownPart({ axes }: { axes: readonly Axis[] }, theme: Theme): Theme {
  return Object.fromEntries(axes.map((axis) => [axis.name, contextOf(axis, theme)]));
}

/** `mode=dark, brand=moss` */
export function describeTheme(theme: Theme): string {
  return Object.entries(theme)
    .map(([axis, context]) => `${axis}=${context}`)
    .join(', ');
}

/** `mode=dark|dim, brand=moss` */
export function describeContexts(contexts: Readonly<Record<string, readonly string[]>>): string {
  return Object.entries(contexts)
    .map(([axis, names]) => `${axis}=${names.join('|')}`)
    .join(', ');
}

/** Each change of one axis that a user can make. */
export function singleSwitches(axes: readonly Axis[]): Theme[] {
  return axes.flatMap(({ name, contexts, hidden }) =>
    hidden ? [] : contexts.map((context) => ({ [name]: context })),
  );
}
