import type { Axis, Theme } from '../tokens/model.ts';
import { themeAttributes } from '../tokens/theme-attributes.ts';
import { checkTheme, completeTheme } from '../tokens/theme.ts';
import { createAttributeWriter, NO_MARKS } from './attribute-writer.ts';
import { stableTheme } from './same-theme.ts';
import { choicesOf, resolveChoices, watchSystem } from './system-choice.ts';

export type StoreAxis = Omit<Axis, 'name' | 'default'> & { default?: string };

export interface ThemeStoreOptions {
  /** By name, or as a token system lists them. */
  axes: Readonly<Record<string, StoreAxis>> | readonly Axis[];
  cssVarPrefix?: string;
  /** The element that gets the theme's attributes: `<html>` unless given, none for `null`. */
  target?: Element | null;
  /** The choices to start from. Omitted axes take their defaults. */
  initial?: Theme;
  /** Contexts that show whatever is selected. */
  forced?: Theme;
}

/** Each member is by axis, and keeps its identity for as long as it says the same. */
export interface ThemeState {
  /** What was chosen: a context, or `'system'`. */
  selected: Theme;
  /** What the DOM shows. */
  resolved: Theme;
  /** What the media queries prefer, for the axes that have some. */
  system: Theme;
  forced: Theme;
}

export interface ThemeStore {
  get(): ThemeState;
  /** Chooses contexts; other axes stay as they are. Throws on an unknown name. */
  set(change: Partial<Theme> | ((selected: Theme) => Partial<Theme>)): void;
  /** Returns every axis to its default. */
  reset(): void;
  /** Calls `listener` after each change, until the returned function is called. */
  subscribe(listener: (state: ThemeState) => void): () => void;
  /** Stops listening, and removes what the store wrote to its target. */
  destroy(): void;
}

function listAxes(axes: ThemeStoreOptions['axes']): Axis[] {
  return Object.entries<StoreAxis & { name?: string }>(axes).map(([key, axis]) => {
    const name = axis.name ?? key;
    const fallback = axis.default ?? axis.contexts[0];
    if (fallback === undefined || !axis.contexts.includes(fallback)) {
      const contexts = axis.contexts.join(', ') || 'none';
      throw new Error(`Axis "${name}" needs a default among its contexts, which are: ${contexts}.`);
    }
    return { ...axis, name, default: fallback };
  });
}

/** Holds the active theme, and keeps an element's attributes in step with it. */
export function createThemeStore(options: ThemeStoreOptions): ThemeStore {
  const axes = listAxes(options.axes);
  const choosable = axes.map((axis) => ({ ...axis, contexts: choicesOf(axis) }));
  const forced = checkTheme(choosable, options.forced ?? {});
  const initial = completeTheme(choosable, options.initial);
  const { target = globalThis.document?.documentElement } = options;
  let write = target ? createAttributeWriter(target) : undefined;
  const listeners = new Set<(state: ThemeState) => void>();
  const media = watchSystem(axes, () => select(state.selected));
  let state = derive(initial);
  paint();

  function derive(selected: Theme, previous?: ThemeState): ThemeState {
    const system = media.read();
    const resolved = resolveChoices(axes, { ...selected, ...forced }, system);
    return {
      selected: stableTheme(previous?.selected, selected),
      resolved: stableTheme(previous?.resolved, resolved),
      system: stableTheme(previous?.system, system),
      forced,
    };
  }

  function paint(): void {
    write?.(themeAttributes(axes, options.cssVarPrefix, state.resolved));
  }

  function select(selected: Theme): void {
    const next = derive(selected, state);
    if (next.selected === state.selected && next.system === state.system) return;
    state = next;
    paint();
    for (const listener of listeners) listener(state);
  }

  return {
    get: () => state,
    set(change) {
      const choices = typeof change === 'function' ? change(state.selected) : change;
      select({ ...state.selected, ...checkTheme(choosable, choices) });
    },
    reset: () => select(completeTheme(choosable)),
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    destroy() {
      media.stop();
      listeners.clear();
      write?.(NO_MARKS);
      write = undefined;
    },
  };
}
