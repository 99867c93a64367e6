import type { ColorScheme, Theme } from '../../tokens/model.ts';
import { checkChoices, DEFAULT_KEY, marksOfTheme, planOf, stateFor } from '../store/plan.ts';
import type { ThemeState, ThemeStoreOptions } from '../store/types.ts';
import { type Marks, readCookie, readStored } from './first-paint.ts';

/** The state that a server renders: from the options alone, with no storage or media query. */
export function serverState(options: ThemeStoreOptions = {}): ThemeState {
  const plan = planOf(options);
  const forced = checkChoices(plan.axes, options.forced);
  return stateFor(plan.axes, [options.initial ?? {}], forced);
}

/** Marks as the attributes to render, with `class` among them if there is one. */
export function attributesOf({ attributes, classes }: Marks): Record<string, string> {
  const all = Object.entries({ ...attributes, class: classes.join(' ') || undefined });
  return Object.fromEntries(
    all.flatMap(([name, value]) => (value === undefined ? [] : [[name, value]])),
  );
}

export interface ServerTheme {
  /** The user's valid choices, for the `initial` option. */
  initial: Theme;
  /** For `<html>`, with `class` among them if an axis is written there. Not HTML-escaped. */
  attributes: Record<string, string>;
  colorScheme: ColorScheme | undefined;
}

/**
 * Reads what a store with `storage: 'cookie'` saved. An axis that follows the system gets its
 * default, which `themeScript` corrects before the first paint.
 *
 * @example
 * const { initial, attributes } = themeFromCookie(request.headers.get('cookie'), options);
 */
export function themeFromCookie(
  header: string | null | undefined,
  options: ThemeStoreOptions = {},
): ServerTheme {
  const plan = planOf(options);
  const stored = readStored(plan.axes, readCookie(header ?? '', options.storageKey ?? DEFAULT_KEY));
  const initial = Object.fromEntries(
    plan.axes.flatMap(({ name, choices }) => {
      const chosen = [options.initial?.[name], stored[name]].find(
        (choice) => choice !== undefined && choices.includes(choice),
      );
      return chosen === undefined ? [] : [[name, chosen]];
    }),
  );
  const { resolved } = serverState({ ...options, initial });
  const marks = marksOfTheme(plan, resolved);
  return { initial, attributes: attributesOf(marks), colorScheme: marks.scheme };
}
