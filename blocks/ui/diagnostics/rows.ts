import { groupBy } from '../../../src/data/collections.ts';
import { countedOnPage } from '../../../src/text/count.ts';
import { compareKeys, naturalKey } from '../../../src/text/natural-order.ts';
import type { Diagnostic } from '../../../src/tokens/model.ts';

export type Severity = Diagnostic['severity'];
export const SEVERITIES: readonly Severity[] = ['error', 'warning'];

/** A diagnostic's row, or without one the header of a file's errors or warnings. */
export interface DiagnosticRow {
  key: string;
  group: { severity: Severity; file: string; members: Diagnostic[] };
  diagnostic?: Diagnostic;
}

/** Errors before warnings, then file by file, then from the top of each file. */
export function rowsOf(diagnostics: readonly Diagnostic[]): DiagnosticRow[] {
  return [...groupBy(diagnostics, ({ severity, file = '' }) => `${severity} ${file}`)]
    .map(([key, members]) => {
      const [{ severity, file = '' }] = members;
      return { key, group: { severity, file, members }, rank: naturalKey(key) };
    })
    .sort((a, b) => compareKeys(a.rank, b.rank))
    .flatMap(({ key, group }) => [
      { key, group },
      ...group.members
        .sort((a, b) => (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0))
        .map((diagnostic, index) => ({ key: `${index} ${key}`, group, diagnostic })),
    ]);
}

/** The severities that occur, each with its count in words. */
export function tally(diagnostics: readonly Diagnostic[]): { severity: Severity; text: string }[] {
  return SEVERITIES.flatMap((severity) => {
    const count = diagnostics.filter((one) => one.severity === severity).length;
    return count ? [{ severity, text: countedOnPage(count, severity) }] : [];
  });
}
