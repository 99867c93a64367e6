import { diagnosticText } from '../../tokens/checks.ts';
import type { Diagnostic } from '../../tokens/model.ts';

/** A wrong config: the one kind of input that throws, since nothing can load without it. */
export class ConfigError extends Error {
  override readonly name = 'ConfigError';
  readonly diagnostic: Diagnostic;

  constructor(message: string, place: Pick<Diagnostic, 'file' | 'line' | 'column'> = {}) {
    const diagnostic: Diagnostic = { severity: 'error', code: 'invalid-config', message, ...place };
    super(diagnosticText(diagnostic));
    this.diagnostic = diagnostic;
  }

  /** The same error, said of the file that the config came from. */
  inFile(file: string | undefined): ConfigError {
    return file === undefined || this.diagnostic.file
      ? this
      : new ConfigError(this.diagnostic.message, { file });
  }
}
