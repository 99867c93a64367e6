import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect } from 'vitest';
import { tokenscope } from './cli.ts';
import { project } from './project.ts';

/** Path → text, for every file in a folder. */
export const filesIn = (root) =>
  Object.fromEntries(
    readdirSync(root, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => join(entry.parentPath, entry.name))
      .map((path) => [relative(root, path).replaceAll('\\', '/'), readFileSync(path, 'utf8')]),
  );

/** Runs `init` in a new project, and expects it to succeed. */
export function init(given, ...args) {
  const root = project(given);
  const { status, stdout, stderr } = tokenscope(root, ['init', ...args]);
  expect({ status, stdout }, stderr).toEqual({ status: 0, stdout: '' });
  return { root, said: stderr, files: filesIn(root) };
}
