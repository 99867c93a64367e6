import { isHistoryVisit, type PlannedAxis, readStored } from '../prepaint/first-paint.ts';
import { DEFAULT_KEY } from './plan.ts';
import { attempt, openStorage } from './storage.ts';
import type { StorageAdapter, ThemeStoreOptions } from './types.ts';

/** By axis, a choice, or `undefined` to forget the one that was made. */
export type Changes = Record<string, string | undefined>;

/** Where a store gets its choices. */
export interface Choices {
  /** The strongest first. They may name axes and contexts that the store lacks. */
  layers(): Changes[];
  choose(changes: Changes): void;
  /** Calls `onChange` after each change, until the returned function is called. */
  connect(
    axes: () => PlannedAxis[],
    onChange: () => void,
    storage?: ThemeStoreOptions['storage'],
  ): () => void;
}

/** Another tab has changed web storage, or the page is back from the back/forward cache, where it missed every event. */
const EVENTS = ['storage', 'pageshow'] as const;

/** What the user chose: `known`, as the server knew it, and what is stored under `key`. */
export function createUserChoices(key = DEFAULT_KEY, known: Changes = {}): Choices {
  let notify: (() => void) | undefined;
  let storage: StorageAdapter | undefined;
  /** Local storage, if `storage` is async: the script cannot wait for an answer, so it reads this copy. */
  let mirror: StorageAdapter | undefined;
  /** The stored choices. Where storage is blocked or full, they are only here. */
  let text: string | null | undefined;
  let lastRead: string | undefined;
  /** Changes that wait for their turn to be written. */
  let unsaved: Changes | undefined;
  let isBusy: boolean;
  let isWanted: boolean;
  let axes: () => PlannedAxis[];

  // Parsed at each use, as a bare name may belong to a context that is registered later.
  const saved = () => ({ ...readStored(axes(), text), ...unsaved });
  const write = (to: StorageAdapter | undefined, done?: () => void) =>
    attempt(
      () => (!text && to?.removeItem ? to.removeItem(key) : to?.setItem(key, text ?? '')),
      done,
    );

  function receive(read: string): void {
    // Storage that has not changed may lack our last write, which then is the newer.
    if (read === lastRead) return;
    // A choice that was made since the server rendered the page is newer than the one it knew.
    if (lastRead !== undefined || isHistoryVisit())
      for (const name in known)
        if (readStored(axes(), lastRead)[name] !== readStored(axes(), read)[name])
          delete known[name];
    text = lastRead = read;
    write(mirror);
  }

  /** Reads, then writes any changes on top of what was read, so that other axes keep their choices. One call runs at a time. */
  function sync(): void {
    isWanted = isBusy;
    if (isBusy) return;
    isBusy = true;
    attempt(
      () => storage?.getItem(key),
      (read, failed) => {
        if (!failed) receive(read ?? '');
        if (!unsaved) return finish();
        text = Object.values(saved()).some(Boolean) ? JSON.stringify({ v: 1, axes: saved() }) : '';
        unsaved = undefined;
        // Without a read after it, a write that is later undone elsewhere would look like one that was lost.
        isWanted = true;
        write(mirror);
        write(storage, finish);
      },
    );
  }

  function finish(): void {
    isBusy = false;
    if (isWanted) sync();
    notify?.();
  }

  // There is no key when a page is shown, or when another tab clears the storage.
  const onEvent = (event: Partial<StorageEvent>) => (event.key ?? key) === key && sync();

  return {
    layers: () => [known, saved()],
    choose(changes) {
      for (const name in changes) {
        delete known[name];
        unsaved = { ...unsaved, ...changes };
      }
      if (notify) sync();
      notify?.();
    },
    connect(axesNow, onChange, kind) {
      axes = axesNow;
      notify = onChange;
      attempt(() => (storage = openStorage(kind)));
      sync();
      if (isBusy)
        attempt(
          () => (mirror = openStorage())?.getItem(key),
          (copy) => (text ??= copy),
        );
      let unsubscribe: (() => void) | undefined;
      attempt(() => (unsubscribe = storage?.subscribe?.(key, sync)));
      EVENTS.forEach((name) => globalThis.addEventListener?.(name, onEvent));
      return () => {
        EVENTS.forEach((name) => globalThis.removeEventListener?.(name, onEvent));
        unsubscribe?.();
        notify = undefined;
      };
    },
  };
}
