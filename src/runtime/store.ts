import type { Theme } from '../tokens/model.ts';
import { schemeOfTheme } from '../tokens/theme.ts';
import { decide, paint, readStored } from './first-paint.ts';
import { checkChoices, DEFAULT_KEY, listAxes, planOf, spell, stateOf } from './plan.ts';
import { openSavedChoices } from './saved-choices.ts';
import { openStorage } from './storage.ts';
import { withoutTransitions } from './transitions.ts';
import type { ThemeState, ThemeStore, ThemeStoreOptions, ThemeTokens } from './types.ts';

/**
 * Holds the active theme, remembers the user's choice, and keeps an element in step with it.
 *
 * @example
 * const store = createThemeStore();
 * store.set({ theme: 'dark' }); // <html data-theme="dark">
 */
export function createThemeStore(options: ThemeStoreOptions = {}): ThemeStore {
  const { presets = [] } = options;
  let { tokens, target = globalThis.document?.documentElement } = options;
  let axes = listAxes(options);
  let plan = planOf(options, axes);
  let forced = checkChoices(plan, options.forced);
  let state: ThemeState;
  let unpaintTokens: (() => void) | undefined;
  const initial = { ...options.initial };
  const listeners = new Set<(state: ThemeState) => void>();
  const onMedia = () => update();
  const media = new Map(
    // Servers and jsdom have no matchMedia.
    plan.axes
      .flatMap((axis) => axis.queries ?? [])
      .map(([, query]) => [query, globalThis.matchMedia?.(query)]),
  );
  const saved = openSavedChoices(
    openStorage(options.storage),
    options.storageKey ?? DEFAULT_KEY,
    (text) => readStored(plan.axes, text),
    (former) => {
      if (!state) return;
      // A choice made in another tab is newer than the one that the server knew.
      for (const name in initial)
        if (former && former[name] !== saved.get()[name]) delete initial[name];
      update();
    },
  );
  media.forEach((list) => list?.addEventListener('change', onMedia));
  update(true);
  const stopReloads = tokens?.onUpdate(() => {
    tokens = tokens?.latest();
    update(true);
  });

  function update(repaint?: boolean): void {
    const previous: ThemeState | undefined = state;
    const matches = (query: string) => media.get(query)?.matches;
    const decisions = decide(plan.axes, forced, [initial, saved.get()], matches);
    const next = stateOf(decisions, forced, previous);
    // Members keep their identity, and `next` has them in the same order.
    if (!repaint && Object.values(next).every((part, at) => part === Object.values(state)[at]))
      return;
    state = next;
    const element = target;
    if (element && (repaint || next.resolved !== previous.resolved)) {
      const write = () => {
        paint(plan, decisions, element);
        unpaintTokens?.();
        unpaintTokens = tokens?.paint(element, next.resolved, options.themeColor);
      };
      if (options.disableTransitions && previous) withoutTransitions(element.ownerDocument, write);
      else write();
    }
    listeners.forEach((listener) => listener(state));
  }

  /** Makes the user's choices for `names` what `choices` say, or none. */
  function choose(names: string[], choices?: Theme): void {
    const before = state.selected;
    for (const name of names) delete initial[name];
    saved.edit((all) => ({
      ...Object.fromEntries(Object.entries(all).filter(([name]) => !names.includes(name))),
      ...choices,
    }));
    update();
    if (state.selected !== before) options.onChange?.(state.selected);
  }

  function needTokens(): ThemeTokens {
    if (!tokens) throw new Error('The store has no tokens. Pass it your theme module.');
    return tokens;
  }

  return {
    get axes() {
      return axes;
    },
    presets,
    get tokens() {
      return tokens;
    },
    get colorScheme() {
      return schemeOfTheme(axes, state.resolved);
    },
    get: () => state,
    set(change) {
      let wanted = typeof change === 'function' ? change(state.selected) : change;
      if (typeof wanted === 'string') {
        const names = presets.map((preset) => preset.name);
        wanted = { ...presets[names.indexOf(spell('preset', names, wanted))]?.axes };
      }
      const choices = checkChoices(plan, wanted);
      choose(Object.keys(choices), choices);
    },
    reset: () => choose(Object.keys(state.selected)),
    force(choices) {
      forced = checkChoices(plan, choices);
      update();
    },
    subscribe(listener) {
      // A wrapper, so that the same function can subscribe twice.
      const call = () => listener(state);
      listeners.add(call);
      call();
      return () => void listeners.delete(call);
    },
    getToken: (path) => needTokens().resolve(state.resolved).get(path),
    getAllTokens: () => structuredClone(Object.fromEntries(needTokens().resolve(state.resolved))),
    getVariableName: (path) => needTokens().variableOf(path),
    prefetch: (...themes) =>
      themes.forEach((theme) =>
        needTokens().resolve({ ...state.resolved, ...checkChoices(plan, theme) }),
      ),
    register(axis, context, values) {
      tokens = needTokens().register(axis, context, values);
      axes = tokens.extend(axes);
      plan = planOf(options, axes);
      update(true);
    },
    override(values = {}) {
      tokens = needTokens().override(values);
      update(true);
    },
    destroy() {
      media.forEach((list) => list?.removeEventListener('change', onMedia));
      saved.stop();
      stopReloads?.();
      listeners.clear();
      unpaintTokens?.();
      if (target) paint(plan, [], target);
      target = null;
      unpaintTokens = undefined;
    },
  };
}
