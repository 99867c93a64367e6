import { once } from 'storybook/internal/client-logger';
import {
  DOCS_PREPARED,
  GLOBALS_UPDATED,
  SET_GLOBALS,
  UPDATE_GLOBALS,
} from 'storybook/internal/core-events';
import type { Snapshot } from '../../bundlers/modules.ts';
import {
  createThemeStore,
  createThemeTokens,
  getAmbient,
  setAmbient,
  stableTheme,
  type ThemeStore,
} from '../../runtime/internal.ts';
import { placeOf } from '../../tokens/checks.ts';
import type { Theme, TokenData } from '../../tokens/model.ts';
import { type Globals, readAxes, writeGlobals } from '../protocol/globals.ts';
import { STATUS_EVENT } from '../protocol/ids.ts';
import { offerShortcut } from '../protocol/shortcut.ts';
import { type Status, summarize } from '../protocol/status.ts';
import { toWire } from '../protocol/wire.ts';
import { onOwn, type PreviewChannel } from './frames.ts';
import { createNotice } from './notice.ts';
import type { Shown } from './saves.ts';
import { type Inputs, readPreviews, readSelection, type Selection } from './selection.ts';
import { mountTokenCss } from './token-css.ts';

/** The preview as a whole: its tokens, and the theme on `<html>`. */
export interface Page {
  setTokens: (snapshot: Shown) => void;
  /** Lets a story that has the page to itself pin the page's theme. */
  enterStory: (context: Inputs & { viewMode: string }) => void;
  /** Tells of something wrong in the set-up, in the toolbar and in the console. */
  advise: (text: string) => void;
  /** The user's globals, ours and others'. */
  globals: () => Globals;
  /** The toolbar's say in the theme. After a change, a story's context has it only once it renders again. */
  user: () => Inputs;
  /** The parameters of the docs page that was opened last. */
  docsParameters: () => Inputs['parameters'];
  /** Whether the story that has the page turns themes off. */
  isDisabled: () => boolean;
  data: () => TokenData;
  /** What the media queries prefer. */
  preferred: () => Theme;
  /** A component's choice that the globals don't hold yet. In a portable story, they never will. */
  pending: () => Theme | undefined;
}

const showStale = createNotice(
  'Your tokens have errors. What they affect keeps its last good value.',
);

function show({ css, draftRules, stale }: Shown): void {
  mountTokenCss(css, draftRules);
  showStale(stale.map((error) => ({ code: placeOf(error), text: error.message })));
}

export function createPage(first: Snapshot, channel: PreviewChannel): Page {
  let snapshot = first;
  let user: Inputs = {};
  let story: Inputs = {};
  let selection = readSelection(first.data, {});
  let docs: Inputs['parameters'];
  const advice = new Set<string>();
  let following = false;
  let pending: Theme | undefined;
  let store = openStore(selection);

  function openStore({ selected, pinned, disabled }: Selection): ThemeStore {
    const { data } = snapshot;
    const opened = createThemeStore({
      axes: data.axes,
      presets: data.presets,
      cssVarPrefix: data.settings.cssVarPrefix,
      tokens: createThemeTokens(data),
      target: disabled ? null : undefined,
      initial: selected,
      forced: pinned,
      storage: 'memory',
      colorScheme: false,
      onChange: moveToolbar,
    });
    // Back to where the toolbar starts, which unlike an app is not at "system".
    opened.reset = () =>
      opened.set(readSelection(data, { initialGlobals: user.initialGlobals }).selected);
    return opened;
  }

  function moveToolbar(selected: Theme): void {
    if (following) return;
    pending = selected;
    publish();
    const { axes } = snapshot.data;
    // The toolbar has no place for a context that was registered at run time.
    if (readAxes(axes, selected, 'The store').problems.length > 0) return;
    channel.emit(UPDATE_GLOBALS, { globals: writeGlobals(axes, selected, store.get().system) });
  }

  function publish(): void {
    const state = store.get();
    const { axes, presets, tokens } = store;
    const { colorFormat } = selection;
    const { setup, theme } = getAmbient();
    const sameSetup = setup?.axes === axes && setup.tokens === tokens;
    // In one call, so that no reader sees new axes with a context that they no longer have.
    setAmbient({
      store,
      state,
      presets,
      setup: sameSetup
        ? setup
        : { axes, tokens, cssVarPrefix: snapshot.data.settings.cssVarPrefix },
      system: tokens?.system,
      theme: stableTheme(theme, state.resolved),
      colorFormat,
    });
    sendStatus();
  }

  function sendStatus(): void {
    if (!user.userGlobals) return;
    const { pinned, disabled, colorFormat, colorFormatPinned } = selection;
    const view = { ...store.get(), pinned, disabled, colorFormat, colorFormatPinned };
    const status: Status = { ...summarize(snapshot), view, advice: [...advice] };
    channel.emit(STATUS_EVENT, toWire(status));
  }

  function update({ newTokens = false } = {}): void {
    const previous = selection;
    selection = readSelection(snapshot.data, { ...user, ...story });
    for (const warning of selection.warnings) once.warn(`Tokenscope: ${warning}`);
    pending = undefined;
    if (newTokens || previous.disabled !== selection.disabled) {
      store.destroy();
      store = openStore(selection);
      store.subscribe(publish);
      return;
    }
    const before = store.get();
    following = true;
    store.force(selection.pinned);
    store.set(selection.selected);
    following = false;
    if (store.get() === before) publish();
  }

  onOwn(channel, SET_GLOBALS, ({ globals }: Inputs) => {
    user = { ...user, userGlobals: globals };
    update();
  });
  onOwn(channel, GLOBALS_UPDATED, ({ userGlobals, initialGlobals }: Inputs) => {
    user = { userGlobals, initialGlobals };
    update();
  });
  offerShortcut((globals) => {
    user = { ...user, userGlobals: { ...user.userGlobals, ...globals } };
    update();
  });
  onOwn(channel, DOCS_PREPARED, ({ parameters }: Inputs) => {
    setAmbient({ previews: readPreviews(parameters) });
    docs = parameters;
    story = {};
    update();
  });
  show(first);
  store.subscribe(publish);

  return {
    setTokens(next) {
      snapshot = next;
      show(next);
      update({ newTokens: true });
    },
    enterStory({ viewMode, globals, storyGlobals, parameters }) {
      if (viewMode === 'docs') return;
      // `globals` counts only for portable stories, which run without the channel's events.
      story = { globals, storyGlobals, parameters };
      update();
    },
    advise(text) {
      if (advice.has(text)) return;
      advice.add(text);
      once.warn(`Tokenscope: ${text}`);
      sendStatus();
    },
    globals: () => user.userGlobals ?? {},
    user: () => (user.initialGlobals ? user : {}),
    docsParameters: () => docs,
    isDisabled: () => selection.disabled,
    data: () => snapshot.data,
    preferred: () => store.get().system,
    pending: () => pending,
  };
}
