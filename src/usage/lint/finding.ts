import type { LintCode, Splice } from '../../sources/index.ts';

/** What a rule says of some characters of a file. */
export interface Finding {
  code: LintCode;
  message: string;
  /** The token that it is about, or that it suggests. */
  path?: string;
  start: number;
  end: number;
  /** The one right answer, if there is one. It `isSafe` if the page looks the same with it in every theme. */
  fix?: Splice & { isSafe: boolean };
}

const MOST_NAMED = 3;

/** `a, b, c or 2 more` */
export function anyOf(names: readonly string[]): string {
  const more = names.length > MOST_NAMED ? [`${names.length - MOST_NAMED} more`] : [];
  return new Intl.ListFormat('en-GB', { type: 'disjunction' }).format([
    ...names.slice(0, MOST_NAMED),
    ...more,
  ]);
}
