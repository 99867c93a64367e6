import type { VirtualItem } from '@tanstack/react-virtual';
import { type RefObject, useCallback, useEffect, useLayoutEffect, useState } from 'react';
import type { Theme } from '../../../src/tokens/model.ts';
import type { Filters } from '../../data/facets.ts';
import { type FocusPlace, focusPlaceIn, returnFocus } from './focus-place.ts';

/** What a reader has done to a block. Its parts start from this, and keep it up to date. */
export interface Memory {
  query?: string;
  filters?: Filters;
  showsFilters?: boolean;
  page?: number;
  scroll?: { top: number; left: number; resetOn: string; rows: VirtualItem[] };
  focus?: FocusPlace;
  /** The paths opened in a detail, of which the last is shown. */
  trail?: readonly string[];
  /** The axes in which a drawer differs from its block. */
  pinned?: Theme;
  /** The group that an explorer lists. */
  group?: string;
  /** The groups opened or closed by hand, during a search for `query`. */
  folds?: { query: string; open: ReadonlyMap<string, boolean> };
  activeRow?: string;
  showsDiagnostics?: boolean;
  showsFiles?: boolean;
  severity?: 'error' | 'warning';
  /** The memories of a block's parts, where several scroll. */
  parts?: Record<string, Memory>;
}

function remember(memory: Memory, change: Memory): void {
  Object.assign(memory, change);
}

export function partOf(memory: Memory, name: string): Memory {
  return ((memory.parts ??= {})[name] ??= {});
}

/** State that starts from the memory, and is written back to it. */
export function useRemembered<Field extends keyof Memory>(memory: Memory, field: Field) {
  const [own, setOwn] = useState<{ value: Memory[Field] }>();
  const set = useCallback(
    (value: Memory[Field]) => {
      remember(memory, { [field]: value });
      setOwn({ value });
    },
    [memory, field],
  );
  return [own ? own.value : memory[field], set] as const;
}

const slots = new Map<string, { memory: Memory; taken: boolean }[]>();
let lastPage: string | undefined;

/** A story is only remounted to start afresh, so nothing but a docs page has a memory. */
function docsPage(): string | undefined {
  const params = new URLSearchParams(location.search);
  const page = params.get('id') ?? undefined;
  return params.get('viewMode') === 'docs' ? page : undefined;
}

/** Effects run in page order, so blocks with equal signatures each find their own slot again. */
function takeSlot(page: string, signature: string, fresh: Memory) {
  if (page !== lastPage) slots.clear();
  lastPage = page;
  const peers = slots.get(signature) ?? [];
  slots.set(signature, peers);
  const slot = peers.find((peer) => !peer.taken) ?? { memory: fresh, taken: false };
  if (!peers.includes(slot)) peers.push(slot);
  slot.taken = true;
  return slot;
}

/**
 * Storybook remounts a docs page when a global changes. This hands a block the memory of the one
 * that it replaces, before the first paint. Use `key` on the parts that start from the memory.
 */
export function useRemountMemory(root: RefObject<HTMLElement | null>, signature: string) {
  const [fresh] = useState<Memory>({});
  const [firstSignature] = useState(signature);
  const [memory, setMemory] = useState(fresh);

  useLayoutEffect(() => {
    const page = docsPage();
    const element = root.current;
    if (page === undefined || !element) return undefined;
    const slot = takeSlot(page, firstSignature, fresh);
    // oxlint-disable-next-line react/set-state-in-effect -- the slot is only free after the commit
    setMemory(slot.memory);
    return () => {
      slot.memory.focus = focusPlaceIn(element) ?? slot.memory.focus;
      slot.taken = false;
    };
  }, [root, firstSignature, fresh]);

  useEffect(() => {
    const restore = () => {
      if (root.current && memory.focus) returnFocus(root.current, memory.focus);
      remember(memory, { focus: undefined });
    };
    if (!memory.focus) return undefined;
    // Focusing now would pull the focus out of Storybook's toolbar, which is in another frame.
    const frame = requestAnimationFrame(() => document.hasFocus() && restore());
    window.addEventListener('focus', restore);
    return () => {
      cancelAnimationFrame(frame);
      window.removeEventListener('focus', restore);
    };
  }, [root, memory]);

  return { memory, key: memory === fresh ? 'fresh' : 'remembered' };
}
