import { decide, marksOf, paint, readForced } from '../prepaint/first-paint.ts';
import { checkChoices, isSameState, listAxes, named, planOf, prefixOf, stateOf } from './plan.ts';
import { withoutTransitions } from './transitions.ts';
import type { ThemeState, ThemeStore, ThemeStoreOptions } from './types.ts';
import { type Changes, type Choices, createUserChoices } from './user-choices.ts';

function needsTokens(): never {
  throw new Error('The store has no tokens. Pass a theme module.');
}

/**
 * Holds the active theme, remembers the user's choice, and keeps an element in step with it.
 *
 * @example
 * const store = createThemeStore();
 * store.set({ theme: 'dark' }); // <html data-theme="dark">
 */
export function createThemeStore(options: ThemeStoreOptions = {}): ThemeStore {
  return openStore(options, createUserChoices(options.storageKey, { ...options.initial }));
}

/** A store that shows `choices`, and so reads neither `initial` nor `storageKey`. */
export function openStore(options: ThemeStoreOptions, choices: Choices): ThemeStore {
  const page = globalThis.document;
  let { target = page?.documentElement } = options;
  const { presets = [] } = options;
  let plan = planOf(options);
  let forced = checkChoices(plan.axes, options.forced);
  let state: ThemeState;
  const listeners = new Set<() => void>();
  // Storage may answer before the store has its first state.
  const refresh = () => state && update();
  // Servers and jsdom have no matchMedia.
  const media = plan.axes.flatMap((axis) =>
    axis.queries?.map((entry) => globalThis.matchMedia?.(entry[1])),
  );
  // Only the store of the whole document follows what the page forces.
  const head =
    globalThis.MutationObserver && target === page.documentElement
      ? new MutationObserver(refresh)
      : undefined;
  const disconnect = choices.connect(() => plan.axes, refresh, options.storage);

  function update(repaint?: boolean): void {
    const previous: ThemeState | undefined = state;
    const decisions = decide(
      plan.axes,
      [head ? readForced(page) : {}, forced],
      choices.layers(),
      (query) => globalThis.matchMedia?.(query)?.matches,
    );
    const next = stateOf(decisions, previous);
    if (!repaint && isSameState(previous, next)) return;
    state = next;
    const marks = marksOf(plan, decisions);
    store.colorScheme = marks.scheme;
    const write = () => {
      if (!target) return;
      paint(plan, marks, target);
      tokens?.paint(target, options.themeColor);
    };
    if (target && (repaint || state.resolved !== previous.resolved)) {
      if (options.disableTransitions && previous) withoutTransitions(target.ownerDocument, write);
      else write();
    }
    listeners.forEach((listener) => listener());
  }

  function choose(changes: Changes): void {
    const before = state.selected;
    choices.choose(changes);
    if (state.selected !== before) options.onChange?.(state.selected);
  }

  const store: { -readonly [Key in keyof ThemeStore]: ThemeStore[Key] } = {
    axes: listAxes(options),
    presets,
    options,
    cssVarPrefix: prefixOf(options),
    colorScheme: undefined,
    get: () => state,
    set(change) {
      if (typeof change === 'function') change = change(state.selected);
      choose(
        checkChoices(
          plan.axes,
          typeof change === 'string' ? named('preset', presets, change).axes : change,
        ),
      );
    },
    reset: () => choose(Object.fromEntries(plan.axes.map((axis) => [axis.name, undefined]))),
    force(contexts) {
      forced = checkChoices(plan.axes, contexts);
      update();
    },
    subscribe(listener) {
      // A wrapper, so that the same function can subscribe twice.
      const call = () => listener(state);
      listeners.add(call);
      call();
      return () => listeners.delete(call);
    },
    // The tokens replace these.
    getToken: needsTokens,
    getAllTokens: needsTokens,
    getVariableName: needsTokens,
    prefetch: needsTokens,
    register: needsTokens,
    override: needsTokens,
    destroy() {
      media.forEach((list) => list?.removeEventListener('change', refresh));
      head?.disconnect();
      disconnect();
      tokens?.stop();
      listeners.clear();
      if (target) paint(plan, marksOf(plan), target);
      target = null;
    },
  };
  const tokens = options.tokens?.attach(store, (extended) => {
    plan = planOf(options, (store.axes = extended));
    update(true);
  });
  media.forEach((list) => list?.addEventListener('change', refresh));
  head?.observe(page.head, { childList: true, subtree: true, attributes: true });
  update(true);
  return store;
}
