import type { Json, Keys } from '../../data/json.ts';

/** Why one token has no value. Thrown while it is evaluated, and kept as its outcome. */
export class TokenError extends Error {
  /** Keys from the token's value down to what is wrong. */
  keys: Keys | undefined;
  /** The path that it refers to, where a reference is what is wrong. */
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
export function invalidValue(
  value: Json | undefined,
  expected: string,
  example: string,
): TokenError {
  return new TokenError(
    'invalid-value',
    `has ${quoteValue(value)} where ${expected} belongs. Write ${example}.`,
  );
}
