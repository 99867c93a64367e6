import { inspect } from 'node:util';
import { OptionError } from '../emit/index.ts';
import { Refusal } from '../project/index.ts';
import { ConfigError } from '../sources/index.ts';
import { painterFor, printable, say, UsageError } from './terminal.ts';

/** Whether an error is one to print with no stack trace. */
export function isUsersError(error: unknown): error is Error {
  // An error with a `syscall` is the file system refusing a path that the user gave.
  if (error instanceof Error && 'syscall' in error) return true;
  return [UsageError, ConfigError, OptionError, Refusal].some((kind) => error instanceof kind);
}

/** Prints an error: by its message if it is the user's to mend, and else with its stack. */
export function sayError(error: unknown): void {
  const text = isUsersError(error) ? error.message : inspect(error);
  say(`${painterFor(process.stderr)('red', 'error:')} ${printable(text)}`);
}
