// The addon's part in the preview iframe.
export { docsAdopter } from './docs/docs-renderer.ts';
export { onOwn } from './frames.ts';
export { startPreview } from './start.ts';
export { prepareStory } from './story/before-each.ts';
export { createDecorator } from './story/decorator.ts';
