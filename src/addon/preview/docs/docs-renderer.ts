import { isJsonObject } from '../../../data/json.ts';
import { type Globals, OUR_GLOBALS } from '../../protocol/globals.ts';
import type { Inputs } from '../selection.ts';

interface DocsRenderer {
  render(context: unknown, parameter: { container?: unknown }, element: HTMLElement): Promise<void>;
  unmount(element: HTMLElement): void;
}

type CreateRenderer = () => Promise<DocsRenderer>;

export type ImportDocs = () => Promise<{ ThemedDocs: unknown }>;

function onlyOursChanged(before: Globals, after: Globals): boolean {
  const changed = Object.keys({ ...before, ...after }).filter((key) => before[key] !== after[key]);
  return before !== after && changed.every((key) => OUR_GLOBALS.includes(key));
}

/**
 * A `parameters.docs.renderer` that leaves the page mounted when only our globals change.
 * Storybook's remounts it, which loses focus and scroll, while blocks and stories update anyway.
 */
function keepMounted(
  create: CreateRenderer,
  importDocs: ImportDocs,
  globals: () => Globals,
): CreateRenderer {
  // Storybook asks for a new renderer for each page and each hot update, so those always render.
  return async () => {
    const [renderer, docs] = await Promise.all([create(), importDocs()]);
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

/**
 * Gives a function that wraps the docs renderer in some parameters, in place. A parameter of our
 * own would not do: the addon that is listed last has its way, and that may be addon-docs.
 */
export function docsAdopter(importDocs: ImportDocs, globals: () => Globals) {
  const ours = new WeakSet<object>();
  return ({ parameters }: Inputs): void => {
    const docs = parameters?.docs;
    const create: unknown = isJsonObject(docs) && docs.renderer;
    if (!docs || typeof create !== 'function' || ours.has(create)) return;
    const renderer = keepMounted(() => create(), importDocs, globals);
    ours.add(renderer);
    Object.assign(docs, { renderer });
  };
}
