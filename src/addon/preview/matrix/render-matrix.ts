// A matrix under any renderer. A decorator would need each framework's way to repeat and wrap a
// story, so instead the renderer is called once per cell, as a docs page calls it once per story.
import type { RenderContext, Renderer, StoryContext } from 'storybook/internal/types';
import { HooksContext } from 'storybook/preview-api';
import { writeGlobals } from '../../protocol/globals.ts';
import { PARAM_KEY } from '../../protocol/ids.ts';
import type { Page } from '../page.ts';
import { readSelection } from '../selection.ts';
import { releaseCanvas } from '../story/canvas-scope.ts';
import { scopeSource } from '../story/scope-source.ts';
import { type Cell, createGrid, themeCell } from './grid.ts';

type Teardown = () => void | Promise<void>;
type RenderToScreen = (context: RenderContext, canvas: HTMLElement) => Promise<Teardown | void>;

/** As much of Storybook's `StoryRender` as is needed. No public API hands an addon the renderer. */
interface StoryRender {
  id: string;
  canvasElement?: unknown;
  renderToScreen?: RenderToScreen;
}

const canvases = new WeakSet<object>();
const repeating = new WeakSet<StoryRender>();

export const isMatrixCell = (canvas: object): boolean => canvases.has(canvas);

/** One cell, with the state that its renderer keeps between renders. */
class CellRender {
  private readonly hooks = new HooksContext<Renderer>();
  private stopTheme: (() => void) | undefined;
  private unmount: Teardown | void = undefined;

  constructor(
    private readonly cell: Cell,
    private readonly page: Page,
    private readonly renderToScreen: RenderToScreen,
  ) {
    canvases.add(cell.canvas);
  }

  async render(outer: RenderContext): Promise<void> {
    const { cell, page, hooks } = this;
    const read = scopeSource(page, outer.storyContext, cell.change);
    this.stopTheme?.();
    this.stopTheme = themeCell(cell, read);
    const { theme } = read();
    // The user's own decorators may read the theme from the globals.
    const globals = {
      ...outer.storyContext.globals,
      ...writeGlobals(page.data().axes, theme, theme),
    };
    const storyContext = { ...outer.storyContext, canvasElement: cell.canvas, hooks, globals };
    const storyFn = () => outer.unboundStoryFn(storyContext);
    this.unmount = await this.renderToScreen({ ...outer, storyContext, storyFn }, cell.canvas);
  }

  async teardown(): Promise<void> {
    this.stopTheme?.();
    this.hooks.clean();
    await this.unmount?.();
  }
}

function repeated(page: Page, renderToScreen: RenderToScreen): RenderToScreen {
  let shown: { frame: HTMLElement; cells: CellRender[]; key: string } | undefined;

  async function teardown(): Promise<void> {
    const { frame, cells = [] } = shown ?? {};
    shown = undefined;
    for (const cell of cells) await cell.teardown();
    frame?.remove();
  }

  return async (context, canvas) => {
    const { matrix } = readSelection(page.data(), context.storyContext);
    const key = JSON.stringify(matrix);
    const forceRemount = context.forceRemount || key !== shown?.key;
    if (forceRemount || !shown) {
      await teardown();
      const { frame, cells } = createGrid(matrix);
      shown = {
        frame,
        key,
        cells: cells.map((cell) => new CellRender(cell, page, renderToScreen)),
      };
      releaseCanvas(canvas);
      canvas.replaceChildren(frame);
    }
    const { frame, cells } = shown;
    // Angular's renderer empties the story's canvas when it first renders into another element.
    const waitsOutside = forceRemount && context.storyContext.parameters.renderer === 'angular';
    if (waitsOutside) canvas.after(frame);
    try {
      for (const cell of cells) await cell.render({ ...context, forceRemount });
    } finally {
      if (waitsOutside) canvas.replaceChildren(frame);
    }
    return teardown;
  };
}

/** Has the story that is about to render do so once per cell. A portable story renders once. */
export function renderAsMatrix(page: Page, { id, canvasElement }: StoryContext): void {
  const preview: { storyRenders?: StoryRender[] } | undefined = Reflect.get(
    globalThis,
    '__STORYBOOK_PREVIEW__',
  );
  if (!preview) return;
  const render = preview.storyRenders?.findLast(
    (one) => one.id === id && one.canvasElement === canvasElement,
  );
  if (!render || repeating.has(render)) return;
  if (!render.renderToScreen) {
    throw new Error(
      `parameters.${PARAM_KEY}.matrix does not work with this version of Storybook. Update Tokenscope, or pin a story to each theme with parameters.${PARAM_KEY}.axes.`,
    );
  }
  repeating.add(render);
  render.renderToScreen = repeated(page, render.renderToScreen);
}
