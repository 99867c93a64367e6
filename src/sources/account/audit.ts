import { isFileError } from '../../tokens/checks.ts';
import type { Definition, TokenSystem } from '../../tokens/model.ts';
import type { FileLoader } from '../files/loader.ts';
import type { SourceLayer } from '../files/source.ts';
import { documentsIn } from '../files/source.ts';
import {
  reportSwallowedContexts,
  reportSwallowedFiles,
  reportUnreachable,
} from './hidden-definitions.ts';
import { PartIndex } from './part-index.ts';
import { reportUnmatchedEntries } from './unmatched-entries.ts';
import { reportUnreadDeclarations } from './unread-declarations.ts';
import { reportUnreadValues } from './unread-values.ts';

/** What became of the values that are in no theme's tokens. The maps go by file. */
export interface Audit {
  leftOut: ReadonlyMap<string, number>;
  /** Overridden before they became definitions. */
  replaced: ReadonlyMap<string, number>;
  unreachable: ReadonlySet<Definition>;
  ofComponents: number;
}

/**
 * Compares what the files hold with what came out. A value wins in some theme, or a later definition
 * overrides it, or a diagnostic says why it is left out. This adds the diagnostics that no reader gave.
 */
export function audit(
  system: TokenSystem,
  layers: readonly SourceLayer[],
  { ledger, report, diagnostics }: FileLoader,
): Audit {
  const taken = new PartIndex(documentsIn(layers).map((document) => document.taken));
  const inData = reportUnreadValues(taken, ledger, report);
  const inCss = reportUnreadDeclarations(taken, ledger, report);
  const unreachable = reportUnreachable(system, layers, report);
  reportSwallowedFiles(system, layers, ledger, report);
  reportSwallowedContexts(system, layers, report);
  // What an entry names may be in a file that could not be read.
  if (!diagnostics.some(isFileError)) reportUnmatchedEntries(ledger, report);
  return { ...inCss, leftOut: new Map([...inData, ...inCss.leftOut]), unreachable };
}
