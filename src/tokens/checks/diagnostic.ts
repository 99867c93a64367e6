import type { Diagnostic } from '../model.ts';
import type { Place } from '../values/place.ts';

/** `tokens/dark.json:14:19`, or as much of it as is known. */
export function placeOf({ file, line, column }: Place): string {
  return [file, line, column].filter((part) => part !== undefined).join(':');
}

/** One line: the place, then the message. */
export function diagnosticText(diagnostic: Diagnostic): string {
  return `${placeOf(diagnostic)} ${diagnostic.message}`.trimStart();
}

/** Whether a diagnostic is an error that loses tokens. Low contrast and a broken rule lose none. */
export function losesTokens({ severity, code }: Diagnostic): boolean {
  return severity === 'error' && code !== 'contrast' && !code.startsWith('rule-');
}

/** Whether it is an error about a file or the config, and not about one token. */
export function isFileError({ severity, path }: Diagnostic): boolean {
  return severity === 'error' && !path;
}
