import { own } from '../../data/json.ts';
import { matchName } from '../../text/names.ts';
import type { Axis, Theme } from '../../tokens/model.ts';
import {
  attributesOfAxis,
  choicesOf,
  classesOf,
  domValue,
  encodeName,
  idAttribute,
  offersSystem,
  schemeOfContext,
  startOf,
  SYSTEM,
} from '../../tokens/themes.ts';
import {
  decide,
  type Decision,
  type Marks,
  marksOf,
  type Plan,
  type PlannedAxis,
} from '../prepaint/first-paint.ts';
import type { StoreAxis, ThemeState, ThemeStoreOptions } from './types.ts';

export const DEFAULT_KEY = 'theme';

const DEFAULT_AXES = {
  theme: {
    contexts: ['light', 'dark'],
    attribute: 'data-theme',
    system: { dark: '(prefers-color-scheme: dark)' },
  },
};

/** `wanted` as `names` spell it. Suggesting the nearest would add a sixth to the store's size. */
function spell(kind: string, names: readonly string[], wanted: string | undefined): string {
  const name = matchName(names, `${wanted}`);
  if (name === undefined)
    throw new Error(`Unknown ${kind} "${wanted}". Choose from: ${names.join(', ') || 'none'}.`);
  return name;
}

/** The item of that name, in any letter case. */
export function named<Item extends { name: string }>(
  kind: string,
  items: readonly Item[],
  wanted: string | undefined,
): Item {
  const name = spell(
    kind,
    items.map((item) => item.name),
    wanted,
  );
  return items.find((item) => item.name === name) as Item;
}

export function listAxes(options: ThemeStoreOptions): Axis[] {
  return Object.entries<StoreAxis & { name?: string }>(options.axes ?? DEFAULT_AXES).map(
    ([key, axis]) => {
      const { name = key, contexts } = axis;
      const wanted = axis.default === SYSTEM && offersSystem(axis) ? undefined : axis.default;
      for (const context in axis.system) spell(`${name} context`, contexts, context);
      return {
        ...axis,
        name,
        contexts: contexts.slice(),
        default: spell(`${name} default`, contexts, wanted ?? contexts[0]),
      };
    },
  );
}

/** The prefix of the store's attributes. With tokens it is theirs, and another one throws. */
export function prefixOf(options: ThemeStoreOptions): string | undefined {
  return options.tokens?.checkPrefix(options.cssVarPrefix) ?? options.cssVarPrefix;
}

export function planOf(
  options: ThemeStoreOptions,
  axes: readonly Axis[] = listAxes(options),
): Plan {
  const prefix = prefixOf(options);
  const planned = axes.map((axis): PlannedAxis => {
    const attributes = attributesOfAxis(axis, prefix);
    const choices = choicesOf(axis);

    return {
      name: axis.name,
      start: spell(`${axis.name} defaultChoice`, choices, startOf(axis)),
      default: axis.default,
      choices,
      queries: offersSystem(axis) ? Object.entries({ ...axis.system }) : undefined,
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
    id: options.axes && idAttribute(axes, prefix),
    scheme:
      (options.colorScheme ?? true) &&
      planned.some((axis) => axis.contexts.some((context) => context.scheme)),
  };
}

/** What makes an element a complete scope of `theme`. Omitted axes take their defaults. */
export function marksOfTheme(plan: Plan, theme: Theme): Marks {
  return marksOf(
    plan,
    decide(plan.axes, [theme], [], () => false),
  );
}

/** Checks choices, and spells their names as the axes do. Throws on an unknown one. */
export function checkChoices(axes: PlannedAxis[], choices?: Partial<Theme> | null): Theme {
  return Object.fromEntries(
    Object.entries({ ...choices })
      .filter(([, choice]) => choice !== undefined && choice !== null)
      .map(([key, choice]) => {
        const axis = named('axis', axes, key);
        return [axis.name, spell(`${axis.name} context`, axis.choices, choice)];
      }),
  );
}

/** As `checkChoices`, but leaves out each unknown one, and gives its error to `onUnknown`. */
export function validChoices(
  axes: PlannedAxis[],
  choices: Partial<Theme> | null | undefined,
  onUnknown?: (error: unknown) => void,
): Theme {
  let valid = {};
  for (const name in choices) {
    try {
      valid = { ...valid, ...checkChoices(axes, { [name]: choices[name] }) };
    } catch (error) {
      onUnknown?.(error);
    }
  }
  return valid;
}

/** The state that some layers of choices give, the strongest first, where no media query matches. */
export function stateFor(
  axes: PlannedAxis[],
  layers: Partial<Theme>[],
  forced: Partial<Theme> = {},
): ThemeState {
  return stateOf(decide(axes, [forced], layers, () => false));
}

/** Compares plain data whose keys are in the same order, such as states, which list their axes as the plan does. */
export function isSameState(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

/** Each member stays the one in `previous` for as long as its content is the same. */
export function stateOf(decisions: Decision[], previous?: ThemeState): ThemeState {
  const member = (key: keyof ThemeState): Theme => {
    const next = Object.fromEntries(
      decisions.filter((axis) => axis[key]).map((axis) => [axis.name, axis[key] as string]),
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
