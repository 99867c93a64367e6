/** Where the focus is in a block, in terms that still hold for a fresh copy of its elements. */
export interface FocusPlace {
  /** The `data-key` of the row around the control, if any. */
  key?: string;
  index: number;
  selection?: [number | null, number | null];
}

function controlsOf(root: HTMLElement, key: string | undefined): HTMLElement[] {
  const scope = key === undefined ? root : root.querySelector(`[data-key="${CSS.escape(key)}"]`);
  return [...(scope?.querySelectorAll<HTMLElement>('input, button, a[href], [role=tree]') ?? [])];
}

export function focusPlaceIn(root: HTMLElement): FocusPlace | undefined {
  const active = document.activeElement;
  if (!(active instanceof HTMLElement) || !root.contains(active)) return undefined;
  const key = active.closest<HTMLElement>('[data-key]')?.dataset.key;
  const place = { key, index: controlsOf(root, key).indexOf(active) };
  if (!(active instanceof HTMLInputElement)) return place;
  return { ...place, selection: [active.selectionStart, active.selectionEnd] };
}

/** Puts the focus back, unless it has gone elsewhere since. */
export function returnFocus(root: HTMLElement, { key, index, selection }: FocusPlace): void {
  const control = controlsOf(root, key)[index];
  if (document.activeElement !== document.body) return;
  control?.focus({ preventScroll: true });
  if (control instanceof HTMLInputElement && selection) control.setSelectionRange(...selection);
}
