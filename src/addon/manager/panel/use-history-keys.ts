import { type KeyboardEvent, useRef } from 'react';
import type { EditSession } from '../../../editor/internal.ts';

function stepOf({ key, code, ctrlKey, metaKey, shiftKey, altKey }: KeyboardEvent) {
  if (altKey || !(ctrlKey || metaKey)) return undefined;
  // A layout without Latin letters has its shortcuts where a US keyboard does.
  const letter = (/^[ -~]$/.test(key) ? key : code.replace('Key', '')).toLowerCase();
  if (letter === 'z') return shiftKey ? 'redo' : 'undo';
  return letter === 'y' && ctrlKey && !shiftKey ? 'redo' : undefined;
}

/** Props for the element in which the undo keys work. A `data-own-undo` field with text keeps them. */
export function useHistoryKeys(session: EditSession) {
  const ref = useRef<HTMLElement>(null);

  // A button such as "Reset" goes away when pressed, and would take the keys' target with it. React
  // has removed it by the microtask; the next frame may come after the next key.
  function keepFocus() {
    queueMicrotask(() => {
      if (document.activeElement === document.body) ref.current?.focus({ preventScroll: true });
    });
  }

  function onKeyDown(event: KeyboardEvent) {
    const { target } = event;
    const step = stepOf(event);
    if (!step || event.defaultPrevented) return;
    if (target instanceof HTMLInputElement && 'ownUndo' in target.dataset && target.value) return;
    event.preventDefault();
    session[step]();
    keepFocus();
  }

  return { ref, tabIndex: -1, onKeyDown, onClick: keepFocus };
}
