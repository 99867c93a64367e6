import { useLayoutEffect, useRef } from 'react';

/**
 * In a narrow explorer, an opened detail hides what it was opened from. This moves the focus to
 * the element given the ref when that happens, and back when the detail closes.
 */
export function useCoverFocus(trail: readonly string[] | undefined) {
  const cover = useRef<HTMLDivElement>(null);
  const opener = useRef<HTMLElement>(undefined);
  useLayoutEffect(() => {
    const active = document.activeElement;
    if (!trail) {
      opener.current?.focus();
      opener.current = undefined;
    } else if (active instanceof HTMLElement && getComputedStyle(active).visibility === 'hidden') {
      opener.current = active;
      cover.current?.querySelector<HTMLElement>('[role=heading]')?.focus();
    }
  }, [trail]);
  return cover;
}
