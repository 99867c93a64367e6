import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { loadTokens } from '../../src/node.ts';

/** Writes files into a folder: text and bytes as they are, anything else as indented JSON. */
export function write(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    const isRaw = typeof content === 'string' || Buffer.isBuffer(content);
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), isRaw ? content : JSON.stringify(content, null, 2));
  }
}

/** A folder with these files, removed when the test ends. */
export function project(files) {
  const folder = mkdtempSync(join(tmpdir(), 'tokenscope-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  write(folder, files);
  return folder;
}

export const loadFiles = (files, config = { tokens: '.' }) =>
  loadTokens(config, { cwd: project(files) });

/** Path → CSS value, for one theme. */
export const valuesOf = (system, theme = {}) =>
  Object.fromEntries([...system.resolve(theme)].map(([path, token]) => [path, token.value]));

/** `code path` for each diagnostic. */
export const codesOf = (system) =>
  system.diagnostics.map(({ code, path }) => `${code} ${path ?? ''}`.trim());

/** Axis → its contexts, the default first. */
export const axesOf = ({ axes }) =>
  Object.fromEntries(
    axes.map((axis) => [axis.name, [...new Set([axis.default, ...axis.contexts])]]),
  );

/** Context → the value of one token there. */
export const across = (system, axis, path) =>
  Object.fromEntries(
    axesOf(system)[axis].map((context) => [context, valuesOf(system, { [axis]: context })[path]]),
  );

export const messagesOf = (system) => system.diagnostics.map(({ message }) => message).join('\n');
