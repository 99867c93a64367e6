import type { ThemeStore } from '../runtime/index.ts';
import type { TokenPath, TokenSystem } from '../tokens/model.ts';
import { knownPart } from '../tokens/themes.ts';
import { whyRefused } from './check.ts';
import { definitionAt, type Edit, editAt, isOrphan, layEdits } from './edits.ts';
import { exportCss, exportDtcg } from './export.ts';
import { LINK_PREFIX, linkTo, readLink } from './link.ts';
import type { EditState } from './session-types.ts';
import { createEditSession } from './session.ts';
import { storageKey } from './stored-edits.ts';

type EditStorage = Pick<Storage, 'getItem' | 'setItem'>;

export interface TokenEditorOptions {
  /** Where the edits and the saved sets are kept: `'local'` unless given. */
  storage?: 'local' | 'session' | 'memory' | EditStorage;
  /** `'tokenscope:edits:/'` unless given. */
  storageKey?: string;
}

/** A new object after each change. */
export interface TokenEditorState {
  edits: readonly Edit[];
  /** The names of the saved sets. */
  saved: readonly string[];
  canUndo: boolean;
  canRedo: boolean;
  /** Why the edits could not be read from storage, or written to it. */
  problem: string | undefined;
}

export interface TokenEditor {
  get: () => TokenEditorState;
  /** Calls `listener` now and after each change, until the returned function is called. */
  subscribe: (listener: (state: TokenEditorState) => void) => () => void;
  /**
   * Gives a token another value, in the themes that share its definition with the active one. Throws
   * if that would break any token. Calls in a row with the same `gesture` are one step to undo.
   */
  set: (path: TokenPath, value: unknown, options?: { gesture?: unknown }) => void;
  /** Takes back a token's edit in the active theme or, with no path, every edit. */
  reset: (path?: TokenPath) => void;
  undo: () => void;
  redo: () => void;
  /** Saves the edits under a name, in place of any set of that name. */
  save: (name: string) => void;
  /** Replaces the edits with a saved set, as one step to undo. Throws on an unknown name. */
  load: (name: string) => void;
  remove: (name: string) => void;
  /** An address, by default the page's, with the edits in its fragment. */
  toLink: (baseUrl?: string | URL) => Promise<string>;
  /** Replaces the edits with a link's, as one step to undo. Gives `false` if it has none, and rejects one that is unsound. */
  fromLink: (url: string | URL) => Promise<boolean>;
  /** The edits as a stylesheet to load after the tokens' own, or as a DTCG file. */
  export: (format: 'css' | 'dtcg') => string;
  /** Takes the edits off the store. They stay in storage. */
  destroy: () => void;
}

function storageOf(storage: TokenEditorOptions['storage'] = 'local'): () => EditStorage {
  if (typeof storage === 'object') return () => storage;
  // On a server, the built-in kinds would be shared by requests.
  if (storage !== 'memory' && globalThis.document) return () => window[`${storage}Storage`];
  return () => ({ getItem: () => null, setItem() {} });
}

const publicState = ({ edits, saved, canUndo, canRedo, problem }: EditState): TokenEditorState => ({
  edits,
  saved: saved.map(({ name }) => name),
  canUndo,
  canRedo,
  problem,
});

/**
 * The editing of Storybook's panel, with no UI. The store shows the edits: in its CSS variables,
 * its look-ups and its hooks. It needs the default export of a theme module.
 *
 * @example
 * const editor = createTokenEditor(store);
 * editor.set('color.accent', '#0a7');
 */
export function createTokenEditor(
  store: ThemeStore,
  options: TokenEditorOptions = {},
): TokenEditor {
  function editable(): TokenSystem {
    if (store.tokens) return store.tokens.editable();
    throw new Error(
      'The store has no tokens to edit. Give it the default export of your theme module.',
    );
  }
  const theme = () => knownPart(editable(), store.get().resolved);
  editable();

  const key = options.storageKey ?? storageKey('/');
  const session = createEditSession(storageOf(options.storage), key);
  const listeners = new Set<() => void>();
  let state = publicState(session.get());

  function showEdits(): void {
    const { edits } = state;
    store.edit?.(edits.length ? (system, base) => layEdits(system, base, edits) : undefined);
  }

  const stopFollowing = session.subscribe(() => {
    const before = state.edits;
    state = publicState(session.get());
    if (state.edits !== before) showEdits();
    for (const listener of listeners) listener();
  });
  const onStorage = (event: StorageEvent) => event.key === key && session.reload();
  if ((options.storage ?? 'local') === 'local') globalThis.addEventListener?.('storage', onStorage);
  if (state.edits.length) showEdits();

  function definitionOf(path: string): Edit {
    const definition = definitionAt(editable(), path, theme());
    if (definition) return definition;
    throw new Error(editable().explainMissing(path));
  }

  return {
    get: () => state,
    subscribe(listener) {
      const call = () => listener(state);
      listeners.add(call);
      call();
      return () => void listeners.delete(call);
    },
    set(path, value, { gesture } = {}) {
      const only = editAt(editable(), state.edits, path, theme())?.only;
      // A copy, so that changing the object later changes no edit.
      const edit = {
        ...definitionOf(path),
        ...(only && { only }),
        value: JSON.parse(JSON.stringify(value) ?? 'null'),
      };
      const refusal =
        edit.value === null
          ? `${path} needs a value. To take its edit back, call reset.`
          : whyRefused(editable(), state.edits, edit, theme());
      if (refusal) throw new Error(refusal);
      session.put(edit, gesture);
    },
    reset(path) {
      if (path === undefined) return session.clear();
      const orphan = state.edits.find((edit) => edit.path === path && isOrphan(editable(), edit));
      const edit = editAt(editable(), state.edits, path, theme()) ?? orphan;
      if (edit) session.remove(edit);
      else definitionOf(path);
    },
    undo: session.undo,
    redo: session.redo,
    save(name) {
      // Anything else would make all that is stored unreadable.
      if (typeof name !== 'string' || !name.trim()) throw new Error('A saved set needs a name.');
      session.save(name);
    },
    load(name) {
      const names = state.saved.join(', ') || 'none';
      if (!state.saved.includes(name))
        throw new Error(`There is no saved set "${name}". The saved sets are: ${names}.`);
      session.load(name);
    },
    remove: session.forget,
    toLink: (baseUrl = '') => linkTo(state.edits, baseUrl),
    async fromLink(url) {
      const hash = String(url).replace(/^[^#]*/, '');
      if (!hash.startsWith(LINK_PREFIX)) return false;
      session.replace(await readLink(hash, editable()));
      return true;
    },
    export(format) {
      if (format === 'css') return exportCss(editable(), state.edits);
      if (format === 'dtcg') return exportDtcg(editable(), state.edits, theme());
      throw new Error(`Unknown format "${String(format)}". Choose from: css, dtcg.`);
    },
    destroy() {
      globalThis.removeEventListener?.('storage', onStorage);
      stopFollowing();
      listeners.clear();
      store.edit?.(undefined);
    },
  };
}
