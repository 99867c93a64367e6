// The addon's part in the preview iframe.
export { keepDocsMounted } from './docs/docs-renderer.ts';
export { followEdits } from './edits.ts';
export { connectInspector } from './inspect/inspector.ts';
export { createPage } from './page.ts';
export { readSelection } from './selection.ts';
export { createDecorator } from './story/decorator.ts';
export { scopeSource } from './story/scope-source.ts';
export { paintSurface } from './story/story-surface.ts';
