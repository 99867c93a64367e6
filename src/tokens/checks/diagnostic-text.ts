import type { Diagnostic } from '../model.ts';

/** `tokens/dark.json:14:19`, or as much of it as is known. */
export function placeOf({ file, line, column }: Diagnostic): string {
  return [file, line, column].filter((part) => part !== undefined).join(':');
}

/** One line: the place, then the message. */
export function diagnosticText(diagnostic: Diagnostic): string {
  return `${placeOf(diagnostic)} ${diagnostic.message}`.trimStart();
}
