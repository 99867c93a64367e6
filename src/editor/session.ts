import { createObservable } from '../data/observable.ts';
import { type Edit, editKey, mergeEdits } from './edits.ts';
import type { EditSession, EditState } from './session-types.ts';
import { readStored, writeStored } from './stored-edits.ts';

const HISTORY = 200;
const NOT_STORED =
  'The browser’s storage is full or blocked, so these edits will not survive a reload. Export them, or copy a link.';

type History = (readonly Edit[])[];

/** Merely naming `localStorage` throws where it is blocked, so it is asked for at each use. */
type GetStorage = () => Pick<Storage, 'getItem' | 'setItem'>;

/** `reload` takes what another tab has stored. */
export function createEditSession(
  storage: GetStorage,
  key: string,
): EditSession & { reload: () => void } {
  let state: EditState = { edits: [], saved: [], canUndo: false, canRedo: false };
  let past: History = [];
  let future: History = [];
  let lastGesture: unknown;
  /** Stored text that this version cannot read. It is set aside before anything replaces it. */
  let unreadable: string | undefined;
  const { get, subscribe, set: publish } = createObservable(state);

  function show(change: Partial<EditState>): void {
    state = { ...state, ...change, canUndo: past.length > 0, canRedo: future.length > 0 };
    publish(state);
  }

  function store(change: Partial<EditState>): void {
    let problem = state.problem === NOT_STORED ? undefined : state.problem;
    try {
      if (unreadable !== undefined) storage().setItem(`${key}:unreadable`, unreadable);
      unreadable = undefined;
      storage().setItem(key, writeStored({ ...state, ...change }));
    } catch {
      problem = NOT_STORED;
    }
    show({ ...change, problem });
  }

  function step(edits: readonly Edit[], gesture?: unknown): void {
    if (JSON.stringify(edits) === JSON.stringify(state.edits)) return;
    if (gesture === undefined || gesture !== lastGesture)
      past = [...past.slice(1 - HISTORY), state.edits];
    [future, lastGesture] = [[], gesture];
    store({ edits });
  }

  function travel(from: History, to: History): void {
    const edits = from.pop();
    if (!edits) return;
    to.push(state.edits);
    lastGesture = undefined;
    store({ edits });
  }

  function reload(): void {
    let text: string | null;
    try {
      text = storage().getItem(key);
    } catch {
      return;
    }
    const stored = readStored(text);
    if (!stored) {
      unreadable = text ?? undefined;
      const problem = `The stored edits are damaged, or from a newer Tokenscope. A new edit moves them to "${key}:unreadable" in the browser’s storage.`;
      return show({ problem });
    }
    // Edits that could not be stored exist only here.
    show(state.problem === NOT_STORED ? {} : stored);
  }

  const without = (name: string) => state.saved.filter((set) => set.name !== name);
  reload();
  return {
    reload,
    get,
    subscribe,
    put: (edit, gesture) => step(mergeEdits(state.edits, [edit]), gesture),
    remove: (edit) => step(state.edits.filter((other) => editKey(other) !== editKey(edit))),
    clear: () => step([]),
    replace: step,
    undo: () => travel(past, future),
    redo: () => travel(future, past),
    save: (name) => store({ saved: [...without(name), { name, edits: state.edits }] }),
    load: (name) => step(state.saved.find((set) => set.name === name)?.edits ?? state.edits),
    forget: (name) => store({ saved: without(name) }),
    propose(edits) {
      if (state.edits.length === 0) step(edits);
      else if (JSON.stringify(edits) !== JSON.stringify(state.edits)) show({ offer: edits });
    },
    answer(choice) {
      const { offer, edits } = state;
      show({ offer: undefined });
      if (offer && choice !== 'decline') step(choice === 'add' ? mergeEdits(edits, offer) : offer);
    },
    showProblem: (problem) => show({ problem }),
  };
}
