import type { Theme } from '../../tokens/model.ts';
import type { StorageAdapter } from './types.ts';

type Edit = (choices: Theme) => Theme;

export interface SavedChoices {
  /** All that is stored, also for axes and contexts that this page doesn't know. */
  get(): Theme;
  edit(change: Edit): void;
  stop(): void;
}

/** Runs a storage call, sync or async. Where storage is blocked or full, choices live in memory. */
function attempt<T>(call: () => T | PromiseLike<T>, done: (result?: T, failed?: true) => void) {
  let result;
  try {
    result = call();
  } catch {
    return done(undefined, true);
  }
  if (isThenable(result)) result.then(done, () => done(undefined, true));
  else done(result);
}

function isThenable<T>(value: T | PromiseLike<T>): value is PromiseLike<T> {
  return 'then' in Object(value);
}

/** The user's stored choices. `onLoad` gets the former ones when a change came from elsewhere. */
export function openSavedChoices(
  storage: StorageAdapter | undefined,
  key: string,
  parse: (text: string | null | undefined) => Theme,
  onLoad: (former?: Theme) => void,
): SavedChoices {
  let read = (): Theme => ({});
  /** What the user did while a read was under way, to be done again on its result. */
  let edits: Edit[] | undefined;
  let writes = 0;
  let stop: (() => void) | undefined;

  function edit(change: Edit): void {
    const axes = change(read());
    read = () => axes;
    edits?.push(change);
    const text = Object.keys(axes).length ? JSON.stringify({ v: 1, axes }) : '';
    writes++;
    attempt(
      () => (!text && storage?.removeItem ? storage.removeItem(key) : storage?.setItem(key, text)),
      () => writes--,
    );
  }

  function load(former?: Theme): void {
    const mine = (edits = [...(edits ?? [])]);
    attempt(
      () => storage?.getItem(key),
      (text, failed) => {
        if (edits !== mine) return;
        edits = undefined;
        // Parsed at each use, as a bare name may belong to a context that is registered later.
        if (failed) return;
        read = () => parse(text);
        mine.forEach(edit);
        onLoad(former);
      },
    );
  }

  load();
  attempt(
    // While our own write is under way, storage holds something older than the user's choice.
    () => storage?.subscribe?.(key, () => writes || load(read())),
    (unsubscribe) => (stop = unsubscribe),
  );
  return {
    get: () => read(),
    edit,
    stop() {
      stop?.();
      stop = storage = edits = undefined;
    },
  };
}
