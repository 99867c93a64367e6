import type { Json } from '../model.ts';
import type { Keys } from './references.ts';

/** Why one token has no value. Thrown while it is evaluated, and kept as its outcome. */
export class Problem extends Error {
  /** Keys from the token's value down to the fault. */
  keys: Keys | undefined;
  /** The path that it refers to, for a fault in a reference. */
  target: string | undefined;

  /** `message` continues a sentence that starts with the token's path. */
  constructor(
    readonly code: string,
    message: string,
    place: { keys?: Keys; target?: string } = {},
  ) {
    super(message);
    this.keys = place.keys;
    this.target = place.target;
  }
}

/** A value as a message shows it. */
export function quoteValue(value: Json | undefined): string {
  const text = JSON.stringify(value) ?? 'nothing';
  return text.length > 80 ? `${text.slice(0, 79)}…` : text;
}

/** `expected` reads like "a colour", and `example` is how to write one. */
export function invalidValue(value: Json | undefined, expected: string, example: string): Problem {
  return new Problem(
    'invalid-value',
    `has ${quoteValue(value)} where ${expected} belongs. Write ${example}.`,
  );
}
