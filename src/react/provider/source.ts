import {
  type Ambient,
  checkChoices,
  getAmbient,
  isSameState,
  listAxes,
  openStore,
  planOf,
  prefixOf,
  stateFor,
  type ThemeState,
  type ThemeStore,
  type ThemeStoreOptions,
  validChoices,
} from '../../runtime/internal.ts';
import type { Source } from '../contexts.ts';
import { type ChoiceProps, createProviderChoices } from './choices.ts';

export interface SourceOptions extends ThemeStoreOptions, ChoiceProps {
  store?: ThemeStore;
}

export interface ProviderSource extends Source {
  /** Takes the props of a render that is on screen, and opens the store if it is not open. */
  show: (options: SourceOptions) => void;
  /** Says that the provider may have left the screen. It keeps its element until another wants it. */
  hide: () => void;
  close: () => void;
}

/** Whether the same store serves both: they share these objects, and the content of these settings. */
const isSameStore = (a: SourceOptions, b: SourceOptions) =>
  a.store === b.store &&
  a.tokens === b.tokens &&
  a.target === b.target &&
  isSameState(settingsOf(a), settingsOf(b));

const settingsOf = (options: SourceOptions) => [
  options.axes,
  options.presets,
  options.cssVarPrefix,
  options.colorScheme,
  options.themeColor,
  options.disableTransitions,
];

/** How to close each hidden provider, and its target. React closes it too, but after the next has opened. */
const hidden = new Map<() => void, SourceOptions['target']>();

/** What the hooks read of a store, or of the options for one. */
function describe(
  from: Pick<ThemeStore, 'axes' | 'tokens' | 'cssVarPrefix'> & Pick<Ambient, 'presets'>,
  state: ThemeState,
  previous?: Ambient['setup'],
): Ambient {
  const { axes, tokens, cssVarPrefix } = from;
  const isSame = previous?.axes === axes && previous.tokens === tokens;
  return {
    ...getAmbient(),
    state,
    presets: from.presets,
    setup: isSame ? previous : { axes, tokens, cssVarPrefix },
    system: tokens?.system,
    theme: state.resolved,
  };
}

/** What a server renders. A store that was handed in has read the browser's storage, which the server's had not. */
function describeOnServer(options: SourceOptions): Ambient {
  const { store, value, initial, inherited, forced } = options;
  const from = store ?? { ...options, axes: listAxes(options), cssVarPrefix: prefixOf(options) };
  const { axes } = planOf({ axes: from.axes });
  const layers = [validChoices(axes, value), { ...initial }, { ...inherited }];
  return describe(from, stateFor(axes, layers, checkChoices(axes, forced)));
}

/** A provider's store. It is inert until shown, so that React may create it and throw it away. */
export function createProviderSource(first: SourceOptions): ProviderSource {
  const choices = createProviderChoices(first);
  const listeners = new Set<() => void>();
  const onServer = describeOnServer(first);
  let options = first;
  let now = onServer;
  let store: ThemeStore | undefined;
  let unsubscribe: (() => void) | undefined;

  /** `former` is from a closed store of the same options, whose overrides and registered contexts live on. */
  function open(former?: Ambient['setup']): void {
    hidden.forEach((target, closeOther) => target === options.target && closeOther());
    const opened =
      options.store ??
      openStore({ ...options, ...(former?.tokens && former), onChange: undefined }, choices);
    // Before any listener hears of it, as one may set the theme.
    store = opened;
    unsubscribe = opened.subscribe((state) => {
      now = { ...describe(opened, state, now.setup), store: opened };
      listeners.forEach((listener) => listener());
    });
  }

  function close(): void {
    hidden.delete(close);
    unsubscribe?.();
    if (store !== options.store) store?.destroy();
    store = undefined;
  }

  return {
    get: () => now,
    getOnServer: () => onServer,
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    set: (change) => store?.set(change),
    reset: () => store?.reset(),
    show(next) {
      hidden.delete(close);
      const isSame = isSameStore(options, next);
      if (!isSame) close();
      const previous = options;
      options = next;
      choices.take(next);
      if (!store) open(isSame ? now.setup : undefined);
      else if (!isSameState(next.forced, previous.forced)) store.force(next.forced);
    },
    hide: () => void hidden.set(close, options.target),
    close,
  };
}
