import { existsSync, readFileSync } from 'node:fs';
import { writeIfChanged } from '../write-file.ts';
import type { FileChange } from './contents.ts';
import { Refusal } from './refusal.ts';
import { changedOnDisk } from './writable.ts';

/** The first file that is no longer as a change expects it. */
export const movedOn = (changes: readonly FileChange[]): string | undefined =>
  changes.find(({ path, before }) => !existsSync(path) || !readFileSync(path).equals(before))?.file;

/** Writes all of the files or none. Throws a `Refusal` if one is no longer as it was, or cannot be written. */
export function commit(changes: readonly FileChange[]): void {
  const moved = movedOn(changes);
  if (moved) throw changedOnDisk(moved);
  for (const [index, { file, path, after }] of changes.entries()) {
    try {
      writeIfChanged(path, after);
    } catch (error) {
      for (const written of changes.slice(0, index)) writeIfChanged(written.path, written.before);
      throw new Refusal(
        `${file} could not be written (${Object(error).code ?? error}), so no file is changed. Check its folder's permissions and the disk's space.`,
      );
    }
  }
}
