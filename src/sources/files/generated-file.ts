import { closeSync, openSync, readSync } from 'node:fs';
import { NOTICE } from '../../emit/index.ts';

/** JSON has no comments, but built JSON starts with a token that repeats its key as its `path`. */
const BUILT_JSON = /^\{\s*("(?:[^"\\]|\\.)*"):\s*\{\s*"path":\s*\1,\s*"type"/;

function startOf(path: string): string {
  const buffer = Buffer.alloc(1024);
  const file = openSync(path, 'r');
  try {
    return buffer.toString('utf8', 0, readSync(file, buffer));
  } finally {
    closeSync(file);
  }
}

/** Whether `tokenscope build` wrote the file. A folder of tokens may hold its own output. */
export function isGenerated(path: string): boolean {
  try {
    const start = startOf(path);
    return start.startsWith(NOTICE, '/* '.length) || BUILT_JSON.test(start);
  } catch {
    // Whoever goes on to read the file reports why it cannot be read.
    return false;
  }
}
