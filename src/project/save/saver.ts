import { createQueue } from '../../data/queue.ts';
import type { Edit, SaveResult } from '../../editor/internal.ts';
import type { FileChange } from './contents.ts';
import type { Loaded } from './prepare.ts';
import { Refusal } from './refusal.ts';

export interface SaveOptions {
  dryRun?: boolean;
  /** The `hash` of a dry run. Nothing is written unless the files and the changes are still those. */
  seen?: string;
}

const reversed = (change: FileChange) => ({
  ...change,
  before: change.after,
  after: change.before,
});

/** Writes edits into a project's token files, one save at a time. */
export class Saver {
  private readonly inTurn = createQueue();
  private last: FileChange[] = [];

  constructor(
    private readonly loaded: () => Promise<Loaded | undefined>,
    private readonly onWrite: (paths: string[]) => Promise<void>,
  ) {}

  /** An edit that cannot be written is in the result. It throws a `Refusal` where none can be, for the state of the files. */
  save(edits: readonly Edit[], { dryRun, seen }: SaveOptions = {}): Promise<SaveResult> {
    return this.inTurn(async () => {
      const [{ prepare }, loaded] = await Promise.all([import('./prepare.ts'), this.loaded()]);
      if (!loaded || loaded.state.stale.length > 0)
        throw new Refusal(
          'The last change to the token files or the config has an error. Correct that first.',
        );
      const { result, changes } = await prepare(edits, loaded);
      if (dryRun) return result;
      const files = changes.map(({ file }) => file);
      if (seen !== undefined && seen !== result.hash)
        throw new Refusal(
          `${files.join(' or ') || 'A token file'} has changed since the lines were shown, so nothing is written. Look at them again.`,
        );
      if (changes.length) await this.write(changes, changes);
      return result;
    });
  }

  /** Puts the files of the last save back, unless one has changed since. */
  undo(): Promise<void> {
    return this.inTurn(async () => {
      if (this.last.length === 0) throw new Refusal('There is no save to undo.');
      const moved = (await import('./commit.ts')).movedOn(this.last.map(reversed));
      if (moved)
        throw new Refusal(
          `${moved} has changed since the save, so the save is not undone. Put the values back by editing them.`,
        );
      await this.write(this.last.map(reversed), []);
    });
  }

  private async write(changes: FileChange[], undoable: FileChange[]): Promise<void> {
    (await import('./commit.ts')).commit(changes);
    this.last = undoable;
    await this.onWrite(changes.map(({ path }) => path));
  }
}
