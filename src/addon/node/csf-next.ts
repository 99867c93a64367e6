import { readFile } from 'node:fs/promises';
import { loadPreviewOrConfigFile } from 'storybook/internal/common';
import { logger } from 'storybook/internal/node-logger';
import { REGISTRATION_ADVICE } from '../protocol/ids.ts';

/** Whether a preview file is CSF Next and never imports the addon. */
function lacksAddon(source: string): boolean {
  return /\bdefinePreview\s*\(/.test(source) && !/["']tokenscope(\/preview)?["']/.test(source);
}

/** CSF Next ignores the preview entries of the addons in `main.ts`, and hardly says so. */
export async function warnIfUnregistered(configDir: string): Promise<void> {
  const file = loadPreviewOrConfigFile({ configDir });
  if (file && lacksAddon(await readFile(file, 'utf8'))) logger.warn(REGISTRATION_ADVICE);
}
