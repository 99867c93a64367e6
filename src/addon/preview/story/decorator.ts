import type { DecoratorFunction } from 'storybook/internal/types';
import type { Theme } from '../../../tokens/model.ts';
import { writeGlobals } from '../../protocol/globals.ts';
import { PARAM_KEY } from '../../protocol/ids.ts';
import type { Page } from '../page.ts';
import { readSelection } from '../selection.ts';
import { releaseCanvas, scopeCanvas } from './canvas-scope.ts';
import { scopeSource } from './scope-source.ts';
import type { withStoryScope } from './StoryScope.tsx';

/** Makes each story a complete theme scope. `wrap` is missing where React is not installed. */
export function createDecorator(
  page: Page,
  wrap: typeof withStoryScope | undefined,
): DecoratorFunction {
  return (story, context) => {
    const { disabled, matrix, errors } = readSelection(page.data(), context);
    if (errors.length > 0) throw new Error(errors.join('\n'));
    if (disabled) {
      releaseCanvas(context.canvasElement);
      return story();
    }
    const read = scopeSource(page, context);
    if (wrap && context.parameters.renderer === 'react') {
      if (matrix.length === 0) return wrap(story(), read);
      // The user's own decorators may read the theme from the globals.
      const render = (theme: Theme) =>
        story({ globals: { ...context.globals, ...writeGlobals(page.data().axes, theme, theme) } });
      return wrap(null, read, { axes: matrix, render });
    }
    if (matrix.length > 0) {
      throw new Error(
        `parameters.${PARAM_KEY}.matrix needs Storybook's React renderer. Remove it, and pin a story to each theme with parameters.${PARAM_KEY}.axes.`,
      );
    }
    scopeCanvas(context.canvasElement, read);
    return story();
  };
}
