import type { DecoratorFunction } from 'storybook/internal/types';
import { releaseCanvas, scopeCanvas } from './canvas-scope.ts';
import type { Page } from './page.ts';
import { scopeSource } from './scope-source.ts';
import { readSelection } from './selection.ts';
import type { withStoryScope } from './StoryScope.tsx';

/** Makes each story a complete theme scope. `wrap` is missing where React is not installed. */
export function createDecorator(
  page: Page,
  wrap: typeof withStoryScope | undefined,
): DecoratorFunction {
  return (story, context) => {
    const { disabled, errors } = readSelection(page.data(), context);
    if (errors.length > 0) throw new Error(errors.join('\n'));
    if (disabled) {
      releaseCanvas(context.canvasElement);
      return story();
    }
    const read = scopeSource(page, context);
    if (wrap && context.parameters.renderer === 'react') return wrap(story(), read);
    scopeCanvas(context.canvasElement, read);
    return story();
  };
}
