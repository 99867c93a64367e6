import { isUtf8 } from 'node:buffer';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { upFrom } from '../../sources/index.ts';
import type { Changes } from './changes.ts';

const OUTPUT = '.tokenscope';

/** Keeps the generated types out of git, by the nearest `.gitignore`, or else a new one. */
export function ignoreOutput(changes: Changes): void {
  const above = upFrom(changes.root);
  const top = above.findIndex((folder) => existsSync(join(folder, '.git')));
  const files = above
    .slice(0, Math.max(top, 0) + 1)
    .map((folder) => join(folder, '.gitignore'))
    .filter((file) => existsSync(file));
  const lists = (file: string) =>
    readFileSync(file, 'utf8')
      .split(/\r?\n/)
      .map((line) => line.trim().replace(/^(!|\*\*\/)|\/\**$/g, ''))
      .some((line) => line === OUTPUT || (dirname(file) === changes.root && line === `/${OUTPUT}`));
  if (files.some(lists)) return;

  const [file] = files;
  if (!file) return changes.create(join(changes.root, '.gitignore'), `${OUTPUT}\n`);
  const bytes = readFileSync(file);
  if (!isUtf8(bytes)) return void changes.steps.push(`Add ${OUTPUT} to ${changes.name(file)}.`);
  const text = bytes.toString();
  const end = text.includes('\r\n') ? '\r\n' : '\n';
  changes.update(file, `${text}${/(^|\n)$/.test(text) ? '' : end}${OUTPUT}${end}`);
}
