import { subscribeToAmbient } from '../../../runtime/bindings/ambient.ts';
import { createAttributeWriter, NO_MARKS } from '../../../runtime/attribute-writer.ts';
import type { Scope } from './scope-source.ts';

const releases = new Map<Element, () => void>();

/** Takes a story's theme off its canvas. */
export function releaseCanvas(canvas: Element): void {
  releases.get(canvas)?.();
  releases.delete(canvas);
}

/** Themes the element that a story renders into, which works under any renderer. */
export function scopeCanvas(canvas: Element, read: () => Scope): void {
  for (const known of releases.keys()) {
    if (known === canvas || !known.isConnected) releaseCanvas(known);
  }
  const write = createAttributeWriter(canvas);
  const unsubscribe = subscribeToAmbient(() => write(read().marks));
  write(read().marks);
  releases.set(canvas, () => {
    unsubscribe();
    write(NO_MARKS);
  });
}
