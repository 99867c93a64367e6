import type { Axis, ColorScheme, Theme } from '../model.ts';
import { didYouMean } from '../../text/suggest.ts';

/** Finds `name` among `names`: as written, or else in any letter case. */
export function matchName(names: readonly string[], name: string): string | undefined {
  if (names.includes(name)) return name;
  return names.find((candidate) => candidate.toLowerCase() === name.toLowerCase());
}

/** Reads a user-keyed record, in which `constructor` is a name like any other. */
export function own<T>(
  record: Readonly<Record<string, T>> | undefined,
  key: string,
): T | undefined {
  return record && Object.hasOwn(record, key) ? record[key] : undefined;
}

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

/** `mode=dark, brand=moss` */
export function describeTheme(theme: Theme): string {
  return Object.entries(theme)
    .map(([axis, context]) => `${axis}=${context}`)
    .join(', ');
}

/** A name in lower case, with a space where its camel case began a word. */
export function spaced(name: string): string {
  return name.replace(/([a-z])([A-Z])/g, '$1 $2').toLowerCase();
}

/** The scheme that a context stands for: as configured, or as its name says. */
export function schemeOfContext(axis: Axis, context: string): ColorScheme | undefined {
  const isDark = (name: string) =>
    spaced(name)
      .match(/[a-z]+/g)
      ?.some((word) => word === 'dark' || word === 'night');
  const schemeOf = (name: string) =>
    own(axis.colorScheme, name) ?? (isDark(name) ? 'dark' : 'light');
  // "light" beside "bold" is a weight, and "default" beside "dark" is light.
  const hasDark = axis.contexts.some((name) => schemeOf(name) === 'dark');
  return hasDark ? schemeOf(context) : own(axis.colorScheme, context);
}

/** The scheme of a whole theme, if any axis tells. An axis that configures it decides first. */
export function schemeOfTheme(axes: readonly Axis[], theme: Theme): ColorScheme | undefined {
  const configured = axes.map((axis) => own(axis.colorScheme, contextOf(axis, theme)));
  const inferred = axes.map((axis) => schemeOfContext(axis, contextOf(axis, theme)));
  return configured.find(Boolean) ?? inferred.find(Boolean);
}
