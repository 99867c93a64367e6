import type { Globals } from '../../protocol/globals.ts';
import { AXES_GLOBAL_KEY, COLOR_FORMAT_GLOBAL_KEY, GLOBAL_KEY } from '../../protocol/ids.ts';

interface DocsRenderer {
  render(context: unknown, parameter: { container?: unknown }, element: HTMLElement): Promise<void>;
  unmount(element: HTMLElement): void;
}

export type ImportDocs = () => Promise<{
  DocsRenderer: new () => DocsRenderer;
  ThemedDocs: unknown;
}>;

const OUR_GLOBALS = [AXES_GLOBAL_KEY, GLOBAL_KEY, COLOR_FORMAT_GLOBAL_KEY];

function onlyOursChanged(before: Globals, after: Globals): boolean {
  const changed = Object.keys({ ...before, ...after }).filter((key) => before[key] !== after[key]);
  return before !== after && changed.every((key) => OUR_GLOBALS.includes(key));
}

/**
 * A `parameters.docs.renderer` that leaves the page mounted when only our globals change.
 * Storybook's remounts it, which loses focus and scroll, while blocks and stories update anyway.
 */
export function keepDocsMounted(
  importDocs: ImportDocs,
  globals: () => Globals,
): () => Promise<DocsRenderer> {
  // Storybook asks for a new renderer for each page and each hot update, so those always render.
  return async () => {
    const docs = await importDocs();
    const renderer = new docs.DocsRenderer();
    let shown: { context: unknown; globals: Globals } | undefined;
    return {
      async render(context, parameter, element) {
        const previous = shown;
        const next = { context, globals: globals() };
        const current = previous && previous.context === context;
        if (!current || !onlyOursChanged(previous.globals, next.globals)) {
          // A page that fails to render gets another try at the next change.
          shown = undefined;
          await renderer.render(
            context,
            { ...parameter, container: parameter.container ?? docs.ThemedDocs },
            element,
          );
        }
        shown = next;
      },
      unmount(element) {
        shown = undefined;
        renderer.unmount(element);
      },
    };
  };
}
