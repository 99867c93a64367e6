import { lstatSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { relativePath } from '../../sources/index.ts';
import { painterFor, printable, say } from '../terminal.ts';

/** Unlike `existsSync`, this counts a link that leads nowhere. */
export const isTaken = (path: string): boolean =>
  lstatSync(path, { throwIfNoEntry: false }) !== undefined;

/** What a run does to the project. Nothing is written until all of it is known. */
export class Changes {
  /** What is left for the user to do. */
  readonly steps: string[] = [];
  private readonly writes: { path: string; text: string; isNew: boolean }[] = [];

  constructor(readonly root: string) {}

  name(path: string): string {
    return relativePath(this.root, path);
  }

  create(path: string, text: string): void {
    this.writes.push({ path, text, isNew: true });
  }

  update(path: string, text: string): void {
    if (text !== readFileSync(path, 'utf8')) this.writes.push({ path, text, isNew: false });
  }

  apply(isDryRun: boolean): void {
    const paint = painterFor(process.stderr);
    say('');
    for (const { path, text, isNew } of this.writes) {
      if (!isDryRun) {
        mkdirSync(dirname(path), { recursive: true });
        writeFileSync(path, text, { flag: isNew ? 'wx' : 'w' });
      }
      const verb = isNew ? 'create' : 'update';
      say(
        `  ${paint('green', isDryRun ? `would ${verb}` : `${verb}d`)} ${printable(this.name(path))}`,
      );
    }
    if (this.writes.length === 0) say('No file was changed.');
    say(`\n${paint('bold', 'Next:')}`);
    for (const [index, step] of this.steps.entries())
      say(`  ${index + 1}. ${printable(step).replaceAll('\n', '\n       ')}`);
  }
}
