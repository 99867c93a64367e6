import type { Channel } from 'storybook/internal/channels';
import { once } from 'storybook/internal/client-logger';
import { DOCS_PREPARED, GLOBALS_UPDATED, SET_GLOBALS } from 'storybook/internal/core-events';
import { getAmbient, setAmbient } from '../runtime/ambient.ts';
import { stableTheme } from '../runtime/same-theme.ts';
import { createThemeStore } from '../runtime/store.ts';
import type { ThemeStore } from '../runtime/types.ts';
import type { Theme, TokenData } from '../tokens/model.ts';
import { createSystem } from '../tokens/system.ts';
import type { Snapshot } from '../vite/snapshot.ts';
import type { Globals } from './globals.ts';
import { STATUS_EVENT } from './ids.ts';
import { type Inputs, readPreviews, readSelection, type Selection } from './selection.ts';
import { showStaleNotice } from './stale-notice.ts';
import { type Status, summarize } from './status.ts';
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
}

export function createPage(first: Snapshot, channel: Pick<Channel, 'on' | 'emit'>): Page {
  let snapshot = first;
  let system = createSystem(first.data);
  let user: Inputs = {};
  let story: Inputs = {};
  let selection = readSelection(first.data, {});
  let store = openStore(selection);

  function openStore({ selected, pinned, disabled }: Selection): ThemeStore {
    const opened = createThemeStore({
      axes: snapshot.data.axes,
      cssVarPrefix: snapshot.data.settings.cssVarPrefix,
      target: disabled ? null : undefined,
      initial: selected,
      forced: pinned,
      storage: 'memory',
      colorScheme: false,
    });
    // The call that `subscribe` makes at once comes before `store` is set.
    const opening = opened.get();
    opened.subscribe((state) => state !== opening && publish());
    return opened;
  }

  function publish(): void {
    const state = store.get();
    const { pinned, disabled, colorFormat, colorFormatPinned } = selection;
    // In one call, so that no reader sees new axes with a context that they no longer have.
    setAmbient({ system, theme: stableTheme(getAmbient().theme, state.resolved), colorFormat });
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
    if (newTokens || previous.disabled !== selection.disabled) {
      store.destroy();
      store = openStore(selection);
    }
    const before = store.get();
    store.force(selection.pinned);
    store.set(selection.selected);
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
  publish();

  return {
    setTokens(next) {
      snapshot = next;
      system = createSystem(next.data);
      mountTokenCss(next.css);
      showStaleNotice(next.stale);
      update({ newTokens: true });
    },
    enterStory({ viewMode, globals, storyGlobals, parameters }) {
      if (viewMode === 'docs') return;
      // `globals` counts only for portable stories, which run without the channel's events.
      story = { globals, storyGlobals, parameters };
      update();
    },
    globals: () => user.userGlobals ?? {},
    data: () => snapshot.data,
    preferred: () => store.get().system,
  };
}
