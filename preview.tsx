import { DOCS_PREPARED } from 'storybook/internal/core-events';
import type { ProjectAnnotations, Renderer } from 'storybook/internal/types';
import { addons } from 'storybook/preview-api';
import { snapshot, update } from 'virtual:tokenscope';
import { importDocs, withStoryScope } from 'virtual:tokenscope/peers';
import {
  createDecorator,
  docsAdopter,
  onOwn,
  prepareStory,
  startPreview,
} from './src/addon/preview/index.ts';
import { AXES_GLOBAL_KEY, COLOR_FORMAT_GLOBAL_KEY, GLOBAL_KEY } from './src/addon/protocol/ids.ts';

type Annotations = ProjectAnnotations<Renderer>;

// At module level, because no decorator runs on an MDX page without stories.
const page = startPreview(snapshot, addons.getChannel(), update);

// The theme starts empty, so that it follows the config's defaults when they change.
export const initialGlobals: Annotations['initialGlobals'] = {
  [AXES_GLOBAL_KEY]: {},
  [GLOBAL_KEY]: '',
  [COLOR_FORMAT_GLOBAL_KEY]: snapshot.data.settings.colorFormat ?? 'hex',
};

export const beforeEach: Annotations['beforeEach'] = (context) => prepareStory(page, context);

export const decorators: Annotations['decorators'] = [createDecorator(page, withStoryScope)];

// Empty, and kept for those who import it.
export const parameters: Annotations['parameters'] = {};

// A page takes its renderer from the parameters of its first story, or else from the project's.
const adoptDocs = importDocs && docsAdopter(importDocs, page.globals);
if (adoptDocs) onOwn(addons.getChannel(), DOCS_PREPARED, adoptDocs);

export const argTypesEnhancers: Annotations['argTypesEnhancers'] = [
  (context) => {
    adoptDocs?.(context);
    return context.argTypes;
  },
];
