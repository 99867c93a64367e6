import type { API } from 'storybook/manager-api';
import { createObservable, type Observable } from '../../../data/observable.ts';
import type { Theme } from '../../../tokens/model.ts';
import { writeGlobals } from '../../protocol/globals.ts';
import { MENU_EVENT, STATUS_EVENT, SUMMARY_ELEMENT_ID } from '../../protocol/ids.ts';
import { takeShortcut } from '../../protocol/shortcut.ts';
import type { Status } from '../../protocol/status.ts';
import { ownPreview } from '../own-preview.ts';

/** Time for the preview to paint a theme, before Storybook renders everything again for its new globals. */
const PAINT_MS = 50;

export interface StatusFeed extends Observable<Status | undefined> {
  /** Changes the toolbar's choice for some axes. */
  choose: (choices: Theme) => void;
  /** Lets the preview get ready for a choice. */
  setMenuOpen: (isOpen: boolean) => void;
}

/** The preview's latest status, and until it has sent one, what the preset wrote into the page. */
export function followStatus(api: Pick<API, 'on' | 'emit' | 'updateGlobals'>): StatusFeed {
  const written = document.getElementById(SUMMARY_ELEMENT_ID)?.textContent;
  const { get, subscribe, set } = createObservable<Status | undefined>(
    written ? JSON.parse(written) : undefined,
  );
  const preview = ownPreview(api);
  preview.on(STATUS_EVENT, (json) => set(JSON.parse(json)));

  let latest: object | undefined;

  return {
    get,
    subscribe,
    setMenuOpen: (isOpen) => preview.emit(MENU_EVENT, isOpen),
    choose(choices) {
      const status = get();
      if (!status?.view) return;
      const selected = { ...status.view.selected, ...choices };
      const globals = writeGlobals(status.axes, selected, status.view.system);
      latest = globals;
      const announce = () => latest === globals && api.updateGlobals(globals);
      if (takeShortcut(globals)) requestAnimationFrame(() => setTimeout(announce, PAINT_MS));
      else announce();
      // Ahead of the preview's answer, so that a quick second choice builds on this one.
      set({ ...status, view: { ...status.view, selected } });
    },
  };
}
