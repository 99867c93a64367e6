import { lineAndColumn, lineStartsIn } from '../../text/lines.ts';
import { ALWAYS, Code, type Mention, type Part } from './code.ts';

/** Some of a file's text. It may have holes or spaces in place of what is not its own, but keeps its length. */
export interface Excerpt {
  text: string;
  start: number;
}

/** One pass over a file, which the readers of all the languages in it share. */
export class Scanning {
  readonly code = new Code();
  /** The part that is being read. */
  part: Part = this.code.part(ALWAYS);
  private lineStarts: number[] | undefined;

  constructor(
    readonly text: string,
    readonly file: string,
  ) {}

  locate(offset: number): { line: number; column: number } {
    return lineAndColumn((this.lineStarts ??= lineStartsIn(this.text)), offset);
  }

  mention(mention: Mention): void {
    this.part.mentions.push(Object.assign(mention, this.locate(mention.start)));
  }

  load(specifier: string, isForEffects = true): void {
    this.part.loads.push({ specifier, isForEffects });
  }

  /** Notes the first thing that a parser refuses. */
  fail(cause: string, offset?: number): void {
    this.code.problem ??= { cause, ...(offset !== undefined && this.locate(offset)) };
  }
}

/** Spaces in place of each match, so that offsets stay true. */
export const blanked = (text: string, pattern: RegExp): string =>
  text.replace(pattern, (found) => ' '.repeat(found.length));
