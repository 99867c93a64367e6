import { OPEN_IN_EDITOR_REQUEST } from 'storybook/internal/core-events';
import type { Theme } from '../../tokens/model.ts';
import type { Place } from '../../tokens/values.ts';
import { askServer, hasDevServer } from '../protocol/files.ts';

/** Opens a place in the project, or a token's definition, in the user's editor. Only a dev server can. */
export function editorOpener(channel: { emit(event: string, payload: object): unknown }) {
  if (!hasDevServer()) return undefined;
  return async (target: Place | { path: string; theme: Theme }): Promise<void> => {
    const isToken = 'theme' in target;
    const { root, ...found } = await askServer('locate', isToken ? target : {});
    const { file, line, column } = isToken ? found : target;
    if (file) channel.emit(OPEN_IN_EDITOR_REQUEST, { file: `${root}/${file}`, line, column });
  };
}
