import { own } from '../../data/json.ts';
import { matchName } from '../../text/names.ts';
import type { Axis, Theme } from '../../tokens/model.ts';
import {
  attributesOfAxis,
  classesOf,
  domValue,
  encodeName,
  idAttribute,
  schemeOfContext,
} from '../../tokens/themes.ts';
import {
  decide,
  type Decision,
  type Marks,
  marksOf,
  type Plan,
  type PlannedAxis,
} from '../prepaint/first-paint.ts';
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

/** The item of that name, in any letter case. Suggesting the nearest would add a sixth to the store's size. */
export function named<Item extends { name: string }>(
  kind: string,
  items: readonly Item[],
  name: string | undefined,
): Item {
  const names = items.map((item) => item.name);
  const item = items.find((one) => one.name === matchName(names, `${name}`));
  if (item) return item;
  throw new Error(`Unknown ${kind} "${name}". Choose from: ${names.join(', ') || 'none'}.`);
}

/** `name` as `names` spell it. */
function spell(kind: string, names: readonly string[], wanted: string | undefined): string {
  return named(
    kind,
    names.map((name) => ({ name })),
    wanted,
  ).name;
}

export function listAxes({ axes = DEFAULT_AXES }: ThemeStoreOptions): Axis[] {
  return Object.entries<StoreAxis & { name?: string }>(axes).map(([key, axis]) => {
    const { name = key, contexts } = axis;
    const follows = axis.default === SYSTEM && offersSystem(axis);
    const wanted = follows ? contexts[0] : (axis.default ?? contexts[0]);
    for (const context in axis.system) spell(`${name} context`, contexts, context);
    return {
      ...axis,
      name,
      contexts: [...contexts],
      default: spell(`${name} default`, contexts, wanted),
    };
  });
}

export function planOf(
  options: ThemeStoreOptions,
  axes: readonly Axis[] = listAxes(options),
): Plan {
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

/** What makes an element a complete scope of `theme`. Omitted axes take their defaults. */
export function marksOfTheme(plan: Plan, theme: Theme): Marks {
  return marksOf(
    plan,
    decide(plan.axes, theme, [], () => false),
  );
}

/** Checks choices, and spells their names as the axes do. Throws on an unknown one. */
export function checkChoices({ axes }: Plan, choices: Partial<Theme> = {}): Theme {
  return Object.fromEntries(
    Object.entries(choices).flatMap(([key, choice]) => {
      if (choice === undefined) return [];
      const { name, choices: valid } = named('axis', axes, key);
      return [[name, spell(`${name} context`, valid, choice)]];
    }),
  );
}

/** Compares states, or members of them, which all list their axes in the plan's order. */
export function isSameState(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

/** Each member stays the one in `previous` for as long as its content is the same. */
export function stateOf(decisions: Decision[], previous?: ThemeState): ThemeState {
  const member = (key: keyof ThemeState): Theme => {
    const next = Object.fromEntries(
      decisions.flatMap((axis) => (axis[key] ? [[axis.name, axis[key]]] : [])),
    );
    return previous && isSameState(previous[key], next) ? previous[key] : next;
  };
  return {
    selected: member('selected'),
    resolved: member('resolved'),
    system: member('system'),
    forced: member('forced'),
  };
}
