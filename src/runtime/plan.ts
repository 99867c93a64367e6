import type { Axis, Theme } from '../tokens/model.ts';
import { attributesOfAxis, classesOf, domValue, idAttribute } from '../tokens/theme-attributes.ts';
import { encodeName } from '../tokens/theme-id.ts';
import { matchName, own, schemeOfContext } from '../tokens/theme.ts';
import type { Decision, Plan, PlannedAxis } from './first-paint.ts';
import { stableTheme } from './same-theme.ts';
import { choicesOf, offersSystem, SYSTEM } from './system-choice.ts';
import type { StoreAxis, ThemeState, ThemeStoreOptions } from './types.ts';

export const DEFAULT_KEY = 'theme';

const DEFAULT_AXES = {
  theme: {
    contexts: ['light', 'dark'],
    attribute: 'data-theme',
    system: { dark: '(prefers-color-scheme: dark)' },
  },
};

/** `name` as `names` spell it. Suggesting the nearest would add a sixth to the store's size. */
export function spell(kind: string, names: readonly string[], name: string | undefined): string {
  const match = matchName(names, `${name}`);
  if (match === undefined)
    throw new Error(`Unknown ${kind} "${name}". Choose from: ${names.join(', ') || 'none'}.`);
  return match;
}

export function listAxes({ axes = DEFAULT_AXES }: ThemeStoreOptions): Axis[] {
  return Object.entries<StoreAxis & { name?: string }>(axes).map(([key, axis]) => {
    const { name = key, contexts, system } = axis;
    const follows = system && axis.default === SYSTEM && !contexts.includes(SYSTEM);
    const wanted = follows ? contexts[0] : (axis.default ?? contexts[0]);
    for (const context in system) spell(`${name} context`, contexts, context);
    return {
      ...axis,
      name,
      contexts: [...contexts],
      default: spell(`${name} default`, contexts, wanted),
    };
  });
}

export function planOf(options: ThemeStoreOptions, axes = listAxes(options)): Plan {
  const planned = axes.map((axis): PlannedAxis => {
    const attributes = attributesOfAxis(axis, options.cssVarPrefix);
    const follows = offersSystem(axis);
    return {
      name: axis.name,
      start: follows && !axis.hidden ? SYSTEM : axis.default,
      default: axis.default,
      choices: choicesOf(axis),
      queries: follows ? Object.entries(axis.system ?? {}) : undefined,
      attributes: attributes.filter((name) => name !== 'class'),
      contexts: axis.contexts.map((name) => ({
        name,
        // A stylesheet's `[data-dark]` would match an empty attribute too.
        value: domValue(axis, name) || (name === axis.default ? undefined : ''),
        classes: attributes.includes('class') ? classesOf(axis, name) : [],
        id: encodeName(name),
        stated: own(axis.colorScheme, name),
        scheme: schemeOfContext(axis, name),
      })),
    };
  });
  return {
    axes: planned,
    id: options.axes && idAttribute(axes, options.cssVarPrefix),
    scheme:
      options.colorScheme !== false &&
      planned.some((axis) => axis.contexts.some((context) => context.scheme)),
  };
}

/** Checks choices, and spells their names as the axes do. Throws on an unknown one. */
export function checkChoices({ axes }: Plan, choices: Partial<Theme> = {}): Theme {
  const names = axes.map((axis) => axis.name);
  return Object.fromEntries(
    Object.entries(choices).flatMap(([key, choice]) => {
      if (choice === undefined) return [];
      const name = spell('axis', names, key);
      return [[name, spell(`${name} context`, axes[names.indexOf(name)]?.choices ?? [], choice)]];
    }),
  );
}

export function stateOf(decisions: Decision[], forced: Theme, previous?: ThemeState): ThemeState {
  const member = (key: 'selected' | 'resolved' | 'system') =>
    stableTheme(
      previous?.[key],
      Object.fromEntries(decisions.flatMap((axis) => (axis[key] ? [[axis.name, axis[key]]] : []))),
    );
  return {
    selected: member('selected'),
    resolved: member('resolved'),
    system: member('system'),
    forced: stableTheme(previous?.forced, forced),
  };
}
