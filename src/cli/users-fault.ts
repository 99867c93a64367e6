import { OptionError } from '../emit/options.ts';
import { ConfigError } from '../sources/config/error.ts';
import { UsageError } from './terminal.ts';

/** Whether an error is one to print with no stack trace. */
export function isUsersFault(error: unknown): error is Error {
  // An error with a `syscall` is the file system refusing a path that the user gave.
  if (error instanceof Error && 'syscall' in error) return true;
  return [UsageError, ConfigError, OptionError].some((kind) => error instanceof kind);
}
