import type { Theme } from '../../tokens/model.ts';
import { decide, type Marks, marksOf, paint, readStored } from '../prepaint/first-paint.ts';
import {
  checkChoices,
  DEFAULT_KEY,
  isSameState,
  listAxes,
  named,
  planOf,
  stateOf,
} from './plan.ts';
import { openSavedChoices } from './saved-choices.ts';
import { openStorage } from './storage.ts';
import { withoutTransitions } from './transitions.ts';
import type { ThemeState, ThemeStore, ThemeStoreOptions } from './types.ts';

// Servers and jsdom have no matchMedia.
const watch = (query: string): MediaQueryList | undefined => globalThis.matchMedia?.(query);

function needsTokens(): never {
  throw new Error('The store has no tokens. Pass it your theme module.');
}

/**
 * Holds the active theme, remembers the user's choice, and keeps an element in step with it.
 *
 * @example
 * const store = createThemeStore();
 * store.set({ theme: 'dark' }); // <html data-theme="dark">
 */
export function createThemeStore(options: ThemeStoreOptions = {}): ThemeStore {
  const { presets = [], cssVarPrefix } = options;
  let { target = globalThis.document?.documentElement } = options;
  let axes: ThemeStore['axes'] = listAxes(options);
  let plan = planOf(options, axes);
  let forced = checkChoices(plan, options.forced);
  let state: ThemeState;
  let marks: Marks;
  const initial = { ...options.initial };
  const listeners = new Set<() => void>();
  const onMedia = () => update();
  const media = plan.axes.flatMap((axis) => axis.queries?.map(([, query]) => watch(query)));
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

  function update(repaint?: boolean): void {
    const previous: ThemeState | undefined = state;
    const matches = (query: string) => watch(query)?.matches;
    const decisions = decide(plan.axes, forced, [initial, saved.get()], matches);
    const next = stateOf(decisions, previous);
    if (!repaint && isSameState(previous, next)) return;
    state = next;
    marks = marksOf(plan, decisions);
    const element = target;
    if (element && (repaint || state.resolved !== previous.resolved)) {
      const write = () => {
        paint(plan, marks, element);
        tokens?.paint(element, options.themeColor);
      };
      if (options.disableTransitions && previous) withoutTransitions(element.ownerDocument, write);
      else write();
    }
    listeners.forEach((listener) => listener());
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

  const store: ThemeStore = {
    get axes() {
      return axes;
    },
    presets,
    cssVarPrefix,
    get colorScheme() {
      return marks.scheme;
    },
    get: () => state,
    set(change) {
      const wanted = typeof change === 'function' ? change(state.selected) : change;
      const choices = checkChoices(
        plan,
        typeof wanted === 'string' ? named('preset', presets, wanted).axes : wanted,
      );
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
    // The tokens replace these.
    getToken: needsTokens,
    getAllTokens: needsTokens,
    getVariableName: needsTokens,
    prefetch: needsTokens,
    register: needsTokens,
    override: needsTokens,
    destroy() {
      media.forEach((list) => list?.removeEventListener('change', onMedia));
      saved.stop();
      tokens?.stop();
      listeners.clear();
      if (target) paint(plan, marksOf(plan), target);
      target = null;
    },
  };
  const tokens = options.tokens?.attach(store, (extended) => {
    axes = extended;
    plan = planOf(options, axes);
    update(true);
  });
  media.forEach((list) => list?.addEventListener('change', onMedia));
  update(true);
  return store;
}
