import type { ColorScheme, Theme } from '../tokens/model.ts';
import { themeAttributes } from '../tokens/theme-attributes.ts';
import { schemeOfTheme } from '../tokens/theme.ts';
import { decide, readCookie, readStored } from './first-paint.ts';
import { checkChoices, DEFAULT_KEY, listAxes, planOf, stateOf } from './plan.ts';
import type { ThemeState, ThemeStoreOptions } from './types.ts';

/** The state that a server renders: from the options alone, with no storage or media query. */
export function serverState(options: ThemeStoreOptions = {}): ThemeState {
  const plan = planOf(options);
  const forced = checkChoices(plan, options.forced);
  return stateOf(
    decide(plan.axes, forced, [options.initial ?? {}], () => false),
    forced,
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
  const axes = listAxes(options);
  const plan = planOf(options, axes);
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
  const { attributes, classes } = themeAttributes(axes, options.cssVarPrefix, resolved);
  const written = [plan.id, ...plan.axes.flatMap((axis) => axis.attributes)];
  const marks = Object.entries(attributes).filter(([name]) => written.includes(name));
  if (classes.length) marks.push(['class', classes.join(' ')]);
  const colorScheme = schemeOfTheme(axes, resolved);
  return { initial, attributes: Object.fromEntries(marks), colorScheme };
}
