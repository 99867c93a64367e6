import type { API } from 'storybook/manager-api';
import type { Theme } from '../../../tokens/model.ts';
import { writeGlobals } from '../../protocol/globals.ts';
import { STATUS_EVENT, SUMMARY_ELEMENT_ID } from '../../protocol/ids.ts';
import type { Status } from '../../protocol/status.ts';

export interface StatusFeed {
  get: () => Status | undefined;
  subscribe: (listener: () => void) => () => void;
  /** Changes the toolbar's choice for some axes. */
  choose: (choices: Theme) => void;
}

/** The preview's latest status, and until it has sent one, what the preset wrote into the page. */
export function followStatus(api: Pick<API, 'on' | 'updateGlobals'>): StatusFeed {
  const written = document.getElementById(SUMMARY_ELEMENT_ID)?.textContent;
  let status: Status | undefined = written ? JSON.parse(written) : undefined;
  const listeners = new Set<() => void>();

  function show(next: Status): void {
    status = next;
    for (const listener of listeners) listener();
  }

  api.on(STATUS_EVENT, (json: string) => show(JSON.parse(json)));

  return {
    get: () => status,
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    choose(choices) {
      if (!status?.view) return;
      const selected = { ...status.view.selected, ...choices };
      api.updateGlobals(writeGlobals(status.axes, selected, status.view.system));
      // Ahead of the preview's answer, so that a quick second choice builds on this one.
      show({ ...status, view: { ...status.view, selected } });
    },
  };
}
