import type { API } from 'storybook/manager-api';
import type { Theme } from '../../../tokens/model.ts';
import { writeGlobals } from '../../protocol/globals.ts';
import { STATUS_EVENT, SUMMARY_ELEMENT_ID } from '../../protocol/ids.ts';
import type { Status } from '../../protocol/status.ts';
import { createObservable, type Observable } from '../../../data/observable.ts';
import { ownPreview } from '../own-preview.ts';

export interface StatusFeed extends Observable<Status | undefined> {
  /** Changes the toolbar's choice for some axes. */
  choose: (choices: Theme) => void;
}

/** The preview's latest status, and until it has sent one, what the preset wrote into the page. */
export function followStatus(api: Pick<API, 'on' | 'emit' | 'updateGlobals'>): StatusFeed {
  const written = document.getElementById(SUMMARY_ELEMENT_ID)?.textContent;
  const { get, subscribe, set } = createObservable<Status | undefined>(
    written ? JSON.parse(written) : undefined,
  );
  ownPreview(api).on(STATUS_EVENT, (json) => set(JSON.parse(json)));

  return {
    get,
    subscribe,
    choose(choices) {
      const status = get();
      if (!status?.view) return;
      const selected = { ...status.view.selected, ...choices };
      api.updateGlobals(writeGlobals(status.axes, selected, status.view.system));
      // Ahead of the preview's answer, so that a quick second choice builds on this one.
      set({ ...status, view: { ...status.view, selected } });
    },
  };
}
