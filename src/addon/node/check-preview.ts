import { readFile } from 'node:fs/promises';
import { loadPreviewOrConfigFile } from 'storybook/internal/common';
import { logger } from 'storybook/internal/node-logger';
import type { Axis } from '../../tokens/model.ts';
import { classesOf } from '../../tokens/themes.ts';
import { REGISTRATION_ADVICE, rivalAdvice } from '../protocol/advice.ts';

/** CSF Next ignores the preview entries of the addons in `main.ts`, and hardly says so. */
function lacksAddon(source: string): boolean {
  return /\bdefinePreview\s*\(/.test(source) && !/["']tokenscope(\/preview)?["']/.test(source);
}

/** The class or attribute of an axis that a decorator of `@storybook/addon-themes` sets too. */
function contestedMark(source: string, axes: readonly Axis[]): string | undefined {
  const calls = (name: string) =>
    new RegExp(`^(?!\\s*(//|\\*)).*\\b${name}\\s*[(<]`, 'm').test(source);
  const strings = new Set(
    [...source.matchAll(/(["'`])([\w -]+)\1/g)].flatMap(([, , text = '']) => text.split(' ')),
  );
  if (!/\battributeName\b/.test(source)) strings.add('data-theme');
  for (const axis of axes) {
    for (const attribute of [axis.attribute ?? []].flat()) {
      if (attribute !== 'class') {
        if (calls('withThemeByDataAttribute') && strings.has(attribute))
          return `the attribute ${attribute}`;
        continue;
      }
      const word = axis.contexts
        .flatMap((context) => classesOf(axis, context))
        .findLast((name) => strings.has(name));
      if (word !== undefined && calls('withThemeByClassName')) return `the class "${word}"`;
    }
  }
  return undefined;
}

/** Warns of what in the preview file keeps the addon from working. */
export async function checkPreview(configDir: string, axes: readonly Axis[]): Promise<void> {
  const file = loadPreviewOrConfigFile({ configDir });
  const source = file ? await readFile(file, 'utf8') : '';
  if (lacksAddon(source)) logger.warn(REGISTRATION_ADVICE);
  const mark = contestedMark(source, axes);
  if (mark) logger.warn(rivalAdvice(mark));
}
