// Compiling is slow, so a live project keeps each unit's result for as long as it holds.
import { statSync } from 'node:fs';
import { cached } from '../../../data/collections.ts';
import { sameJson } from '../../../data/delta.ts';
import type { FileCache, FileLoader } from '../../files/loader.ts';
import type { Scope } from './declarations.ts';
import type { Compiled, Job } from './job.ts';
import type { Unit } from './plan.ts';
import type { Sheet, Sheets } from './sheet.ts';

/** A unit's values, and the text that they came from. */
export interface Compilation extends Unit {
  compiled: Compiled;
  /**
   * Where the variables of each of `compiled.scopes` are declared, and the module that has them. Of a
   * module that `isTool`, only those that the project sets are tokens.
   */
  scopes: { declared: Scope; module?: Sheet; isTool?: boolean }[];
  /** Every file that went into it. */
  sheets: Sheet[];
  /** It is from before a save that does not compile. */
  isStale?: boolean;
}

export interface Kept extends Compilation {
  job: Job;
  /** The other files that the compiler read, such as an image in `data-uri()`, each with its `stateOf`. */
  assets: [path: string, state: string][];
}

/** Each unit has its last good compilation, and its last one of unsaved text, which holds once that is written. */
const keptIn = cached((_cache: FileCache) => new Map<string, { saved?: Kept; tried?: Kept }>());

/** Text that changes when a file is written to. */
export function stateOf(path: string): string {
  try {
    const { size, mtimeMs } = statSync(path);
    return `${size} ${mtimeMs}`;
  } catch {
    return '';
  }
}

const withoutTexts = ({ texts: _texts, ...job }: Job) => job;

/** Whether a compilation is of the same job and the same texts, be they saved or not. */
async function isCurrent(kept: Kept, jobs: readonly Job[], sheets: Sheets): Promise<boolean> {
  let isSame =
    jobs.some((job) => sameJson(withoutTexts(kept.job), withoutTexts(job))) &&
    kept.assets.every(([path, state]) => stateOf(path) === state);
  // Every file is opened, so that each is watched.
  for (const { path, text } of kept.sheets)
    if ((await sheets.open(path))?.text !== text) isSame = false;
  return isSame;
}

/** What a loader's project keeps of one unit. */
export function keptOf({ roots }: Unit, { cache, cwd, unsaved }: FileLoader) {
  const key = [cwd, ...roots.map(({ path }) => path)].join('\n');
  const units = cache && keptIn(cache);
  const slots = units?.get(key) ?? {};
  units?.set(key, slots);
  const own = unsaved.size > 0 ? 'tried' : 'saved';
  return {
    /** It stands in while the saved files do not compile. */
    lastGood: own === 'saved' ? slots.saved : undefined,
    async current(jobs: readonly Job[], sheets: Sheets): Promise<Kept | undefined> {
      for (const earlier of new Set([slots.saved, slots.tried]))
        if (earlier && (await isCurrent(earlier, jobs, sheets))) return (slots[own] = earlier);
      return undefined;
    },
    keep(compilation: Kept): void {
      slots[own] = compilation;
    },
  };
}
