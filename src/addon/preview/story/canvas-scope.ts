import { paintScope, subscribeToAmbient } from '../../../runtime/internal.ts';
import { STORY_ATTRIBUTE } from '../../../tokens/themes.ts';
import type { Scope } from './scope-source.ts';
import { storyMarks } from './story-marks.ts';

const releases = new Map<Element, () => void>();

/** Takes a story's theme off its canvas. */
export function releaseCanvas(canvas: Element): void {
  releases.get(canvas)?.();
  releases.delete(canvas);
}

/** Themes the element that a story renders into, which works under any renderer. */
export function scopeCanvas(canvas: HTMLElement, read: () => Scope): void {
  for (const known of releases.keys()) {
    if (known === canvas || !known.isConnected) releaseCanvas(known);
  }
  let { system } = read();
  const write = () => {
    const scope = read();
    // New tokens may have other axes, whose attributes would stay behind.
    if (scope.system.axes !== system.axes) paintScope(canvas, system);
    ({ system } = scope);
    paintScope(canvas, system, storyMarks(scope));
  };
  const unsubscribe = subscribeToAmbient(write);
  write();
  releases.set(canvas, () => {
    unsubscribe();
    paintScope(canvas, system);
    canvas.removeAttribute(STORY_ATTRIBUTE);
  });
}
