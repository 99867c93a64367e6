import { readFileSync, statSync } from 'node:fs';
import { relative, sep } from 'node:path';
import { LIMITS } from '../../tokens/values.ts';
import { decode, type Decoded } from './decode.ts';
import { UnreadableFile } from './source.ts';

export function relativePath(cwd: string, path: string): string {
  return relative(cwd, path).split(sep).join('/') || '.';
}

/** The one place that turns a file's bytes into text. */
export function readText(path: string): Decoded {
  try {
    if (statSync(path).size <= LIMITS.fileBytes) return decode(readFileSync(path));
  } catch (error) {
    const code = error instanceof Error && 'code' in error ? String(error.code) : 'unknown error';
    if (code === 'ENOENT')
      throw new UnreadableFile(
        'missing-file',
        'The file does not exist. Correct the path, or create it.',
      );
    throw new UnreadableFile(
      'unreadable-file',
      `The file cannot be read (${code}). Check that it is a file, and its permissions.`,
    );
  }
  throw new UnreadableFile(
    'limit',
    `The file is larger than ${LIMITS.fileBytes / 2 ** 20} MiB. Split it.`,
  );
}
