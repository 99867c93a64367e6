import type { API } from 'storybook/manager-api';
import { createObservable, type Observable } from '../../../data/observable.ts';
import {
  editKey,
  type EditSession,
  mergeEdits,
  type SaveResult,
} from '../../../editor/internal.ts';
import { askServer } from '../../protocol/files.ts';
import { DATA_OUTDATED_EVENT } from '../../protocol/ids.ts';
import { ownPreview } from '../own-preview.ts';

type SaveState =
  | { step: 'idle' | 'checking' | 'writing' }
  | { step: 'review' | 'saved'; result: SaveResult }
  | { step: 'failed'; message: string };

/** Takes the panel's edits to the files. Nothing is written but by `write`, which a click calls. */
export interface Saving extends Observable<SaveState> {
  review: () => void;
  write: () => void;
  undo: () => void;
  dismiss: () => void;
}

/** The longest wait for the preview to have the saved tokens. */
const UPDATE_MS = 3000;
/** A project that loads its own stylesheet gets that from its bundler, a moment later. */
const SETTLE_MS = 300;

const pause = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));

export function connectSaving(api: Pick<API, 'on' | 'emit'>, session: EditSession): Saving {
  const state = createObservable<SaveState>({ step: 'idle' });
  let turn = 0;

  function run(step: 'checking' | 'writing', work: () => Promise<SaveState>): void {
    const own = ++turn;
    state.set({ step });
    void work()
      .catch((error: Error): SaveState => ({ step: 'failed', message: error.message }))
      .then((next) => own === turn && state.set(next));
  }

  const review = () =>
    run('checking', async () => ({
      step: 'review',
      result: await askServer('preview', { edits: session.get().edits }),
    }));
  function dismiss(): void {
    turn++;
    state.set({ step: 'idle' });
  }

  // The lines that are shown are those of the edits as they were.
  let { edits: reviewed } = session.get();
  session.subscribe(() => {
    const { edits } = session.get();
    if (edits !== reviewed && /^(checking|review|failed)$/.test(state.get().step)) dismiss();
    reviewed = edits;
  });

  async function write({ saved: edits, hash }: SaveResult): Promise<SaveState> {
    let stop: (() => void) | undefined;
    const updated = new Promise(
      (resolve) => (stop = ownPreview(api).on(DATA_OUTDATED_EVENT, resolve)),
    );
    try {
      const result = await askServer('save', { edits, seen: hash });
      // An edit that left before the page had the new value would let the old one flash.
      if (result.hunks.length)
        await Promise.race([updated.then(() => pause(SETTLE_MS)), pause(UPDATE_MS)]);
      const done = new Set(result.saved.map((edit) => JSON.stringify([editKey(edit), edit.value])));
      session.replace(
        session
          .get()
          .edits.filter((edit) => !done.has(JSON.stringify([editKey(edit), edit.value]))),
      );
      return result.hunks.length ? { step: 'saved', result } : { step: 'idle' };
    } finally {
      stop?.();
    }
  }

  return {
    get: state.get,
    subscribe: state.subscribe,
    review,
    dismiss,
    write() {
      const now = state.get();
      if (now.step === 'review') run('writing', () => write(now.result));
    },
    undo() {
      const now = state.get();
      if (now.step !== 'saved') return;
      run('writing', async () => {
        await askServer('undo', {});
        session.replace(mergeEdits(now.result.saved, session.get().edits));
        return { step: 'idle' };
      });
    },
  };
}
