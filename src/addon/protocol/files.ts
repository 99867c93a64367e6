// What a page may ask the dev server of the token files. No request names a file.
import type { Edit, SaveResult } from '../../editor/internal.ts';
import type { Theme } from '../../tokens/model.ts';

/** It is asked over HTTP, as Storybook's channel does not tell which machine an event comes from. */
export const FILES_ADDRESS = 'tokenscope-files';

export interface FileActions {
  preview: (request: { edits: readonly Edit[] }) => SaveResult;
  /** `seen` is the preview's hash. */
  save: (request: { edits: readonly Edit[]; seen: string }) => SaveResult;
  undo: (request: object) => object;
  /** The project's folder, and where a token's definition stands in it. */
  locate: (request: { path?: string; theme?: Theme }) => {
    root: string;
    file?: string;
    line?: number;
    column?: number;
  };
}

export const hasDevServer = (): boolean => Reflect.get(globalThis, 'CONFIG_TYPE') === 'DEVELOPMENT';

/** Rejects with a message for the user. */
export async function askServer<Action extends keyof FileActions>(
  action: Action,
  request: Parameters<FileActions[Action]>[0],
): Promise<ReturnType<FileActions[Action]>> {
  const response = await fetch(`./${FILES_ADDRESS}`, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify({ action, ...request }),
  }).catch(() => undefined);
  const answer = await response?.json().catch(() => undefined);
  if (response?.ok && answer) return answer;
  throw new Error(answer?.error ?? 'Storybook’s server does not answer. Check that it is running.');
}
