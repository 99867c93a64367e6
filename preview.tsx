import type { ProjectAnnotations, Renderer } from 'storybook/internal/types';
import { addons } from 'storybook/preview-api';
import { onUpdate, snapshot } from 'virtual:tokenscope';
import { importDocs, withStoryScope } from 'virtual:tokenscope/peers';
import {
  connectInspector,
  createDecorator,
  createPage,
  followEdits,
  keepDocsMounted,
  paintSurface,
  readSelection,
  scopeSource,
} from './src/addon/preview/index.ts';
import { AXES_GLOBAL_KEY, COLOR_FORMAT_GLOBAL_KEY, GLOBAL_KEY } from './src/addon/protocol/ids.ts';

type Annotations = ProjectAnnotations<Renderer>;

// At module level, because no decorator runs on an MDX page without stories.
const edits = followEdits(snapshot, addons.getChannel(), (edited) => page.setTokens(edited));
const page = createPage(edits.first, addons.getChannel());
onUpdate(edits.setTokens);
connectInspector(addons.getChannel());

// The theme starts empty, so that it follows the config's defaults when they change.
export const initialGlobals: Annotations['initialGlobals'] = {
  [AXES_GLOBAL_KEY]: {},
  [GLOBAL_KEY]: '',
  [COLOR_FORMAT_GLOBAL_KEY]: snapshot.data.settings.colorFormat ?? 'hex',
};

// Not the decorator's job: it runs while React renders, when no store may change.
export const beforeEach: Annotations['beforeEach'] = (context) => {
  page.enterStory(context);
  const { canvasElement, viewMode } = context;
  if (readSelection(page.data(), context).disabled || !canvasElement) return undefined;
  return paintSurface(canvasElement, viewMode === 'docs', scopeSource(page, context));
};

export const decorators: Annotations['decorators'] = [createDecorator(page, withStoryScope)];

export const parameters: Annotations['parameters'] = importDocs
  ? { docs: { renderer: keepDocsMounted(importDocs, page.globals) } }
  : {};
