import { SET_GLOBALS } from 'storybook/internal/core-events';
import type { Snapshot } from '../../bundlers/modules.ts';
import { type Edit, isEditList, readStored, storageKey, withEdits } from '../../editor/internal.ts';
import { toPreviewPatchCss } from '../../emit/index.ts';
import { createSystem } from '../../tokens/system.ts';
import {
  DATA_EVENT,
  DATA_OUTDATED_EVENT,
  DATA_REQUEST_EVENT,
  EDITS_EVENT,
} from '../protocol/ids.ts';
import { type ToPreview, toWire } from '../protocol/wire.ts';
import { hasOwnManager, onOwn, type PreviewChannel } from './frames.ts';
import { holdSavedEdits } from './just-saved.ts';

/** Read here as well as in the manager, so that the first paint has them. */
function storedEdits(): readonly Edit[] {
  try {
    return readStored(localStorage.getItem(storageKey(location.pathname)))?.edits ?? [];
  } catch {
    return [];
  }
}

let style: HTMLStyleElement | undefined;

function mountEditsCss(css: string): void {
  if (!css) return style?.remove();
  style ??= Object.assign(document.createElement('style'), { id: 'tokenscope-edits' });
  style.textContent = css;
  if (!style.isConnected) document.head.append(style);
}

/** Lays the panel's edits over each snapshot of the tokens, and serves the panel the unedited ones. */
export function followEdits(
  first: Snapshot,
  channel: PreviewChannel,
  onChange: (edited: Snapshot) => void,
) {
  let snapshot = first;
  // Without its own manager around it, nothing would show that these are not the real tokens.
  const isEditable = hasOwnManager();
  let edits = isEditable ? storedEdits() : [];
  const justSaved = holdSavedEdits(edited);

  function edited(): Snapshot {
    const base = createSystem(snapshot.data);
    const system = withEdits(base, edits);
    mountEditsCss(justSaved.css() + (system === base ? '' : toPreviewPatchCss(base, system)));
    return { ...snapshot, data: system.data };
  }

  channel.on(EDITS_EVENT, ({ value: json }: ToPreview<string>) => {
    if (!isEditable) return;
    const next: unknown = JSON.parse(json);
    if (!isEditList(next) || json === toWire(edits)) return;
    edits = next;
    onChange(edited());
  });
  channel.on(DATA_REQUEST_EVENT, () => channel.emit(DATA_EVENT, toWire(snapshot.data)));
  onOwn(channel, SET_GLOBALS, () => channel.emit(DATA_OUTDATED_EVENT));

  return {
    first: edited(),
    setTokens: (next: Snapshot): void => {
      justSaved.follow(createSystem(next.data), { base: createSystem(snapshot.data), edits });
      snapshot = next;
      onChange(edited());
      channel.emit(DATA_OUTDATED_EVENT);
    },
  };
}
