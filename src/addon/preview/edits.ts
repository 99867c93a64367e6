import type { Channel } from 'storybook/internal/channels';
import { SET_GLOBALS } from 'storybook/internal/core-events';
import type { Snapshot } from '../../bundlers/vite/snapshot.ts';
import {
  DATA_EVENT,
  DATA_OUTDATED_EVENT,
  DATA_REQUEST_EVENT,
  EDITS_EVENT,
} from '../protocol/ids.ts';
import { withEdits } from '../manager/edits/apply.ts';
import type { Edit } from '../protocol/edits.ts';
import { exportCss } from '../manager/edits/export.ts';
import { isEditList, readStored, storageKey } from '../protocol/stored-edits.ts';

/** Read here as well as in the manager, so that the first paint has them. */
function storedEdits(): readonly Edit[] {
  try {
    return readStored(localStorage.getItem(storageKey(location.pathname)))?.edits ?? [];
  } catch {
    return [];
  }
}

let style: HTMLStyleElement | undefined;

function mountEditsCss({ data }: Snapshot, edits: readonly Edit[]): void {
  if (edits.length === 0) return style?.remove();
  style ??= Object.assign(document.createElement('style'), { id: 'tokenscope-edits' });
  // Important, because the project may load the same variables with any specificity.
  style.textContent = exportCss(data, edits, {
    important: true,
    standalone: data.settings.injectCss === false,
  });
  if (!style.isConnected) document.head.append(style);
}

/** Lays the panel's edits over each snapshot of the tokens, and serves the panel the unedited ones. */
export function followEdits(
  first: Snapshot,
  channel: Pick<Channel, 'on' | 'emit'>,
  onChange: (edited: Snapshot) => void,
) {
  let snapshot = first;
  // With no manager around it, nothing would show that these are not the real tokens.
  let edits = window.parent === window ? [] : storedEdits();

  function edited(): Snapshot {
    mountEditsCss(snapshot, edits);
    return { ...snapshot, data: withEdits(snapshot.data, edits) };
  }

  channel.on(EDITS_EVENT, (json: string) => {
    const next: unknown = JSON.parse(json);
    if (!isEditList(next) || json === JSON.stringify(edits)) return;
    edits = next;
    onChange(edited());
  });
  channel.on(DATA_REQUEST_EVENT, () => channel.emit(DATA_EVENT, JSON.stringify(snapshot.data)));
  channel.on(SET_GLOBALS, () => channel.emit(DATA_OUTDATED_EVENT));

  return {
    first: edited(),
    setTokens: (next: Snapshot): void => {
      snapshot = next;
      onChange(edited());
      channel.emit(DATA_OUTDATED_EVENT);
    },
  };
}
