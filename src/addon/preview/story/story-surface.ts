import { getAmbient, subscribeToAmbient } from '../../../runtime/internal.ts';
import { type SurfaceStyle, surfaceStyle } from '../../../tokens/query.ts';
import { schemeOfTheme } from '../../../tokens/themes.ts';
import type { Scope } from './scope-source.ts';

const PROPERTIES = ['background', 'color', 'colorScheme'] as const;
const painters = new WeakMap<HTMLElement, () => void>();

function styleFor({ theme }: Scope, inDocs: boolean): SurfaceStyle {
  const { system, theme: pageTheme } = getAmbient();
  if (!system) return {};
  const style = surfaceStyle(system, theme);
  if (system.data.settings.surface) return style;
  // Without `surface` the project's own CSS paints its page, but that never reaches a docs canvas.
  if (!inDocs) return {};
  return style.colorScheme === schemeOfTheme(system.axes, pageTheme)
    ? { ...style, background: undefined }
    : style;
}

/** The area behind a story: the page, or its frame on a docs page unless it shares that. */
function backdropOf(canvas: HTMLElement, inDocs: boolean): HTMLElement {
  if (!inDocs) return canvas.ownerDocument.body;
  const frame = canvas.closest<HTMLElement>('.docs-story');
  return frame && frame.querySelectorAll('.sb-story').length <= 1 ? frame : canvas;
}

/** Paints the area behind a story in its theme, until the returned function is called. */
export function paintSurface(canvas: HTMLElement, inDocs: boolean, read: () => Scope): () => void {
  const backdrop = backdropOf(canvas, inDocs);
  painters.get(backdrop)?.();
  let painted: SurfaceStyle = {};
  const apply = (style: SurfaceStyle) => {
    for (const name of PROPERTIES)
      if (style[name] !== painted[name]) backdrop.style[name] = style[name] ?? '';
    painted = style;
  };
  const paint = () => apply(styleFor(read(), inDocs));
  const unsubscribe = subscribeToAmbient(paint);
  const stop = () => {
    unsubscribe();
    apply({});
  };
  painters.set(backdrop, stop);
  paint();
  return stop;
}
