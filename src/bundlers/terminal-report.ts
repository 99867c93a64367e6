import { counted } from '../text/count.ts';
import { diagnosticText } from '../tokens/checks.ts';
import type { Diagnostic } from '../tokens/model.ts';

const MAX_PRINTED = 20;

function count(diagnostics: readonly Diagnostic[], severity: Diagnostic['severity']): string[] {
  const { length } = diagnostics.filter((diagnostic) => diagnostic.severity === severity);
  return length === 0 ? [] : [counted(length, severity)];
}

/** Diagnostics for the terminal, errors first. Empty when there are none. */
export function terminalReport(diagnostics: readonly Diagnostic[], stale: boolean): string {
  if (diagnostics.length === 0) return '';
  const counts = [...count(diagnostics, 'error'), ...count(diagnostics, 'warning')].join(' and ');
  const lines = diagnostics
    .toSorted((a, b) => a.severity.localeCompare(b.severity))
    .slice(0, MAX_PRINTED)
    .map((diagnostic) => `${diagnostic.severity}: ${diagnosticText(diagnostic)}`);
  const rest = diagnostics.length - lines.length;
  return [
    `Tokenscope found ${counts}${stale ? ', and keeps the last good tokens' : ''}.`,
    ...lines,
    ...(rest > 0 ? [`…and ${rest} more, which "tokenscope validate" lists.`] : []),
  ].join('\n');
}
