import { join } from 'node:path';
import { toCss } from '../emit/css/stylesheet.ts';
import { toDeclarations } from '../emit/js/declarations.ts';
import { writeIfChanged } from '../project/write-file.ts';
import type { Reloader } from '../project/project.ts';
import { diagnosticText } from '../tokens/checks/diagnostic-text.ts';
import type { Diagnostic } from '../tokens/model.ts';
import type { Snapshot } from './vite/snapshot.ts';

export interface Terminal {
  info(message: string): void;
  warn(message: string): void;
}

export interface TokenFeed extends Pick<Reloader, 'watched' | 'affects'> {
  current(): Promise<Snapshot>;
  /** Reads the files again, after any load that is under way. */
  refresh(): Promise<Snapshot>;
}

const MAX_PRINTED = 20;

function count(diagnostics: readonly Diagnostic[], severity: Diagnostic['severity']): string[] {
  const { length } = diagnostics.filter((diagnostic) => diagnostic.severity === severity);
  return length === 0 ? [] : [`${length} ${severity}${length === 1 ? '' : 's'}`];
}

/** Diagnostics for the terminal, errors first. Empty when there are none. */
function terminalReport(diagnostics: readonly Diagnostic[], stale: boolean): string {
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
    ...(rest > 0 ? [`…and ${rest} more, which loadTokens() from tokenscope/node lists.`] : []),
  ].join('\n');
}

/** Turns loads into snapshots, and prints the diagnostics whenever they change. */
export function createTokenFeed(reloader: Reloader, terminal: Terminal): TokenFeed {
  let latest: Promise<Snapshot> | undefined;
  let printed = '';

  async function load(): Promise<Snapshot> {
    const { system, stale, outDir } = await reloader.load();
    try {
      writeIfChanged(join(outDir, 'tokens.d.ts'), toDeclarations(system));
    } catch (error) {
      terminal.warn(
        `Tokenscope could not write its types: ${String(error)}. Set "outDir" to a writable folder.`,
      );
    }
    const report = terminalReport(stale.length > 0 ? stale : system.diagnostics, stale.length > 0);
    if (report !== printed) {
      if (report) terminal.warn(report);
      else terminal.info('Tokenscope finds no more problems.');
      printed = report;
    }
    const errors = [...stale, ...system.diagnostics.filter(({ severity }) => severity === 'error')];
    return {
      data: system.data,
      css: system.data.settings.injectCss === false ? '' : toCss(system),
      stale,
      errors: [...new Map(errors.map((error) => [diagnosticText(error), error])).values()],
    };
  }

  return {
    current: () => (latest ??= load()),
    refresh: () => (latest = latest ? latest.then(load, load) : load()),
    watched: () => reloader.watched(),
    affects: (file) => reloader.affects(file),
  };
}
