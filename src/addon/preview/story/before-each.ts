import type { StoryContext } from 'storybook/internal/types';
import { renderAsMatrix } from '../matrix/render-matrix.ts';
import type { Page } from '../page.ts';
import { selectionOrThrow } from '../selection.ts';
import { scopeSource } from './scope-source.ts';
import { paintSurface } from './story-surface.ts';

/**
 * What the decorator cannot do. It runs while React renders, when no store may change, and Vue
 * swallows what it throws.
 */
export function prepareStory(page: Page, context: StoryContext): (() => void) | undefined {
  page.enterStory(context);
  const { disabled, matrix } = selectionOrThrow(page.data(), context);
  if (disabled || !context.canvasElement) return undefined;
  if (matrix.length > 0 && context.parameters.renderer !== 'react') renderAsMatrix(page, context);
  return paintSurface(page, context, scopeSource(page, context));
}
