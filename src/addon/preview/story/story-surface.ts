import type { StoryContext } from 'storybook/internal/types';
import { contrastRatio } from '../../../color/index.ts';
import { dig, isJsonObject } from '../../../data/json.ts';
import { getAmbient, subscribeToAmbient } from '../../../runtime/internal.ts';
import type { ColorScheme } from '../../../tokens/model.ts';
import { type SurfaceStyle, surfaceStyle } from '../../../tokens/query.ts';
import { schemeOfTheme } from '../../../tokens/themes.ts';
import { docsWindow } from '../frames.ts';
import type { Page } from '../page.ts';
import type { Scope } from './scope-source.ts';

const PROPERTIES = ['background', 'color', 'colorScheme'] as const;

/** What `Canvas` comes to. Setting `color-scheme` to get it would change a story's controls too. */
const CANVAS = { light: '#ffffff', dark: '#121212' };
const READABLE = 3;

const painters = new WeakMap<HTMLElement, () => void>();

/** The scheme of the docs page itself, where that is known. */
function docsScheme(page: Page): unknown {
  const docs = page.docsParameters()?.docs;
  if (isJsonObject(docs) && (docs.theme || docs.container)) return dig(docs, ['theme', 'base']);
  return schemeOfTheme(page.data().axes, getAmbient().theme);
}

/** Whether the text colour that the project's CSS gives an element is one for this scheme. */
function hasTextFor(element: HTMLElement, scheme: ColorScheme): boolean {
  const { color } = getComputedStyle(element);
  // jsdom gives no colour, or a keyword.
  return !color.includes('(') || contrastRatio(color, CANVAS[scheme]) >= READABLE;
}

/** Without `surface`, only as much is painted as keeps a story on a docs page readable. */
function styleFor(page: Page, scope: Scope, backdrop: HTMLElement, inDocs: boolean): SurfaceStyle {
  const { system = scope.system } = getAmbient();
  const style = surfaceStyle(system, scope.theme);
  if (system.data.settings.surface) return style;
  const { colorScheme: scheme } = style;
  if (!inDocs) return scheme && docsWindow() && !hasTextFor(backdrop, scheme) ? style : {};
  if (!scheme) return scope.inherits ? {} : style;

  const background = scheme === docsScheme(page) ? undefined : style.background;
  const keepsText = scope.inherits || style.color === 'CanvasText';
  if (keepsText && hasTextFor(backdrop, scheme))
    return { background: background === 'Canvas' ? CANVAS[scheme] : background };
  // A stylesheet's text colour is sure to be readable only on its own background.
  return style.color === 'CanvasText' ? { ...style, background } : style;
}

/** The area behind a story: the page, or its frame on a docs page unless it shares that. */
function backdropOf(canvas: HTMLElement, inDocs: boolean): HTMLElement {
  if (!inDocs) return canvas.ownerDocument.body;
  const frame = canvas.closest<HTMLElement>('.docs-story');
  return frame && frame.querySelectorAll('.sb-story').length <= 1 ? frame : canvas;
}

/** Paints the area behind a story in its theme, until the returned function is called. */
export function paintSurface(page: Page, context: StoryContext, read: () => Scope): () => void {
  const inDocs = context.viewMode === 'docs';
  const backdrop = backdropOf(context.canvasElement, inDocs);
  painters.get(backdrop)?.();
  let painted: SurfaceStyle = {};
  const apply = (style: SurfaceStyle) => {
    for (const name of PROPERTIES)
      if (style[name] !== painted[name]) backdrop.style[name] = style[name] ?? '';
    painted = style;
  };
  const paint = () => {
    apply({});
    apply(styleFor(page, read(), backdrop, inDocs));
  };
  const unsubscribe = subscribeToAmbient(paint);
  const stop = () => {
    unsubscribe();
    apply({});
  };
  painters.set(backdrop, stop);
  paint();
  return stop;
}
