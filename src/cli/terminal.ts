import { styleText } from 'node:util';

/** 0 is success. */
export const EXIT = { failed: 1, usage: 2 } as const;

/** A mistake in how the command was called. It is printed with no stack trace. */
export class UsageError extends Error {}

export type Paint = (
  style: 'red' | 'yellow' | 'green' | 'cyan' | 'bold' | 'dim',
  text: string,
) => string;

/** Colours text for a stream that is a terminal. `NO_COLOR` and `FORCE_COLOR` have the last word. */
export function painterFor(stream: NodeJS.WriteStream): Paint {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const isWanted =
    FORCE_COLOR === undefined ? stream.isTTY && TERM !== 'dumb' : FORCE_COLOR !== '0';
  return (style, text) =>
    isWanted && !NO_COLOR ? styleText(style, text, { validateStream: false }) : text;
}

/** A user's text with no control characters, so that it cannot move the cursor or recolour a terminal. */
export function printable(text: string): string {
  return text.replace(/(?![\n\t])\p{Cc}/gu, '\ufffd');
}

/** Data, which may be piped. */
export function print(text: string): void {
  process.stdout.write(text.endsWith('\n') ? text : `${text}\n`);
}

/** A message for the person at the terminal. */
export function say(text: string): void {
  process.stderr.write(`${text}\n`);
}

/** The block that follows a command's options in its help. */
export function examples(...lines: string[]): string {
  return `\nExamples:\n${lines.map((line) => `  $ tokenscope ${line}`).join('\n')}`;
}
