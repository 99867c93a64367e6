import type { Draft, Snapshot, Update } from '../../bundlers/modules.ts';
import { applyDelta } from '../../data/delta.ts';
import { toPreviewRevisionCss } from '../../emit/index.ts';
import { carryOver, createSystem } from '../../tokens/system.ts';
import { DRAFT_EVENT, HELLO_EVENT, UPDATE_EVENT } from '../protocol/ids.ts';
import type { PreviewChannel } from './frames.ts';

/** A snapshot, or one with a draft's definitions and the rules that go after its CSS. */
export type Shown = Snapshot & { draftRules?: string[] };

/** Keeps a snapshot in step with the server's, and gives `show` each new one, and each draft that breaks nothing. */
export function followSaves(
  first: Snapshot,
  channel: PreviewChannel,
  show: (shown: Shown) => void,
): void {
  let snapshot = first;
  let shown: Shown = first;
  const askForWhole = () => channel.emit(HELLO_EVENT, snapshot.version);

  channel.on(DRAFT_EVENT, (json: string) => {
    const { from, delta }: Draft = JSON.parse(json);
    if (from !== snapshot.version) return;
    const data = applyDelta(snapshot.data, delta);
    const [base, revised] = [createSystem(snapshot.data), createSystem(data)];
    carryOver(base, revised);
    const draftRules = toPreviewRevisionCss(base, revised);
    if (draftRules) show((shown = { ...snapshot, data, draftRules }));
  });

  channel.on(UPDATE_EVENT, (json: string) => {
    const update: Update = JSON.parse(json);
    if (update.version !== snapshot.version) {
      if (!('delta' in update)) snapshot = update;
      else if (update.from !== snapshot.version) return askForWhole();
      else snapshot = { ...applyDelta(snapshot, update.delta), version: update.version };
    }
    // With the same version, a draft may be showing what was saved over at once.
    if (shown === snapshot) return;
    carryOver(createSystem(shown.data), createSystem(snapshot.data));
    show((shown = snapshot));
  });
  // A page that was loading during a save has the old module, and has missed the event.
  askForWhole();
}
