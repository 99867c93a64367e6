import {
  chmodSync,
  existsSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';

/**
 * Writes a file in one step, so that no reader sees half of it. It keeps its mode, and a link to it
 * stays a link. An unchanged file is left alone, so that nothing which watches it wakes. Tells whether it wrote.
 */
export function writeIfChanged(given: string, content: string | Buffer): boolean {
  const exists = existsSync(given);
  const path = exists ? realpathSync(given) : given;
  if (exists && readFileSync(path).equals(Buffer.from(content))) return false;
  mkdirSync(dirname(path), { recursive: true });
  const draft = join(dirname(path), `.${basename(path)}.${process.pid}.tmp`);
  try {
    writeFileSync(draft, content);
    if (exists) chmodSync(draft, statSync(path).mode);
    renameSync(draft, path);
  } finally {
    if (statSync(draft, { throwIfNoEntry: false })?.isFile()) rmSync(draft);
  }
  return true;
}
