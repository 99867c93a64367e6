import type { TokenscopeConfig } from '../sources/index.ts';
import { foldDiagnostics, losesTokens, unfold } from '../tokens/checks.ts';
import type { Diagnostic, TokenSystem } from '../tokens/model.ts';
import { withEarlierDefinitions } from '../tokens/patch.ts';
import { createSystem } from '../tokens/system.ts';

const keyOf = ({ code, file, path }: Diagnostic) => `${code}\n${file}\n${path}`;

/** Keeps a token's last good value while a save has it broken. */
export class LastGood {
  served: TokenSystem | undefined;
  /** Errors in single tokens that were there from the start; no save is to blame for those. */
  private inherited: Set<string> | undefined;
  private sources: string | undefined;

  /** The system to serve for a new reading, and the errors that keep parts of it as they were. */
  take(
    system: TokenSystem,
    config: TokenscopeConfig,
  ): { system: TokenSystem; stale: Diagnostic[] } {
    // Other sources are another system, whose errors are not this save's doing either.
    const sources = JSON.stringify([
      config.resolver,
      [config.tokens].flat().filter((source) => typeof source === 'string'),
    ]);
    const known = sources === this.sources ? this.inherited : undefined;
    this.sources = sources;

    // Low contrast or a rule breaks nothing, and whoever is tuning a value needs to see it.
    const errors = system.diagnostics.filter(losesTokens).flatMap(unfold);
    const inherited = new Set(
      errors.filter((error) => known?.has(keyOf(error)) ?? error.path !== undefined).map(keyOf),
    );
    this.inherited = inherited;
    const stale = errors.filter((error) => !inherited.has(keyOf(error)));
    this.served =
      this.served && stale.length ? withEarlierDefinitions(system, this.served, stale) : system;
    return { system: this.served, stale: foldDiagnostics(stale) };
  }

  /** All that was last served, for a save that broke the config. Nothing before the first reading. */
  keepAll(error: Diagnostic): { system: TokenSystem; stale: Diagnostic[] } | undefined {
    const data = this.served?.data;
    return (
      data && {
        system: createSystem({ ...data, diagnostics: [error, ...data.diagnostics] }),
        stale: [error],
      }
    );
  }
}
