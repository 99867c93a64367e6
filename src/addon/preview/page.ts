import type { Channel } from 'storybook/internal/channels';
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
import type { Theme, TokenData } from '../../tokens/model.ts';
import { type Globals, readAxes, writeGlobals } from '../protocol/globals.ts';
import { STATUS_EVENT } from '../protocol/ids.ts';
import { type Status, summarize } from '../protocol/status.ts';
import { type Inputs, readPreviews, readSelection, type Selection } from './selection.ts';
import { showStaleNotice } from './stale-notice.ts';
import { mountTokenCss } from './token-css.ts';

/** The preview as a whole: its tokens, and the theme on `<html>`. */
export interface Page {
  setTokens: (snapshot: Snapshot) => void;
  /** Lets a story that has the page to itself pin the page's theme. */
  enterStory: (context: Inputs & { viewMode: string }) => void;
  /** The user's globals, ours and others'. */
  globals: () => Globals;
  data: () => TokenData;
  /** What the media queries prefer. */
  preferred: () => Theme;
  /** A component's choice that the globals don't hold yet. In a followsReferences story, they never will. */
  pending: () => Theme | undefined;
}

export function createPage(first: Snapshot, channel: Pick<Channel, 'on' | 'emit'>): Page {
  let snapshot = first;
  let user: Inputs = {};
  let story: Inputs = {};
  let selection = readSelection(first.data, {});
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
    const { pinned, disabled, colorFormat, colorFormatPinned } = selection;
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
    if (!user.userGlobals) return;
    const view = { ...state, pinned, disabled, colorFormat, colorFormatPinned };
    const status: Status = { ...summarize(snapshot), view };
    // As text, because the channel would revive a name that looks like a date.
    channel.emit(STATUS_EVENT, JSON.stringify(status));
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

  channel.on(SET_GLOBALS, ({ globals }: Inputs) => {
    user = { ...user, userGlobals: globals };
    update();
  });
  channel.on(GLOBALS_UPDATED, ({ userGlobals, initialGlobals }: Inputs) => {
    user = { userGlobals, initialGlobals };
    update();
  });
  channel.on(DOCS_PREPARED, ({ parameters }: Inputs) => {
    setAmbient({ previews: readPreviews(parameters) });
    story = {};
    update();
  });
  mountTokenCss(first.css);
  showStaleNotice(first.stale);
  store.subscribe(publish);

  return {
    setTokens(next) {
      snapshot = next;
      mountTokenCss(next.css);
      showStaleNotice(next.stale);
      update({ newTokens: true });
    },
    enterStory({ viewMode, globals, storyGlobals, parameters }) {
      if (viewMode === 'docs') return;
      // `globals` counts only for followsReferences stories, which run without the channel's events.
      story = { globals, storyGlobals, parameters };
      update();
    },
    globals: () => user.userGlobals ?? {},
    data: () => snapshot.data,
    preferred: () => store.get().system,
    pending: () => pending,
  };
}
