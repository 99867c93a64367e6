import type { DecoratorFunction } from 'storybook/internal/types';
import type { Theme } from '../../../tokens/model.ts';
import { writeGlobals } from '../../protocol/globals.ts';
import { isMatrixCell } from '../matrix/render-matrix.ts';
import type { Page } from '../page.ts';
import { selectionOrThrow } from '../selection.ts';
import { releaseCanvas, scopeCanvas } from './canvas-scope.ts';
import { scopeSource } from './scope-source.ts';
import type { withStoryScope } from './StoryScope.tsx';

/** Gives each story its theme. `wrap` is missing where React is not installed. */
export function createDecorator(
  page: Page,
  wrap: typeof withStoryScope | undefined,
): DecoratorFunction {
  return (story, context) => {
    if (isMatrixCell(context.canvasElement)) return story();
    const { disabled, matrix } = selectionOrThrow(page.data(), context);
    if (disabled) {
      releaseCanvas(context.canvasElement);
      return story();
    }
    const read = scopeSource(page, context);
    if (!wrap || context.parameters.renderer !== 'react') {
      scopeCanvas(context.canvasElement, read);
      return story();
    }
    if (matrix.length === 0) return wrap(story(), read);
    // The user's own decorators may read the theme from the globals.
    const render = (theme: Theme) =>
      story({ globals: { ...context.globals, ...writeGlobals(page.data().axes, theme, theme) } });
    return wrap(null, read, { axes: matrix, render });
  };
}
