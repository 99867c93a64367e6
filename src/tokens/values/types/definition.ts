import type { Json, Keys } from '../../../data/json.ts';
import { isSelfContained } from '../../../text/css-text.ts';

/** Writes the part at `keys` as CSS of the given type. It keeps a reference there alive. */
export type WritePart = (type: string, ...keys: Keys) => string;

export interface Part {
  name: string;
  type: string;
  keys: Keys;
  /** Set where the part gets a variable of its own: the token's, with this at the end. */
  suffix?: string;
}

export interface TypeDefinition {
  label: string;
  /** The CSS value syntax, such as `<color>`. */
  syntax: string;
  /** Checks a value and gives its CSS text. Throws a `TokenError` for a wrong one. */
  css(value: Json | undefined, write: WritePart): string;
  /** The keys that it reads in a value that is an object, or in each object of a list. */
  keys?: readonly string[];
  /** The parts that a composite value has. */
  parts?(value: Json): Part[];
}

export const NUMBER = String.raw`[+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?`;
const NUMERIC = new RegExp(`^${NUMBER}$`, 'i');

/** A number, or a string that holds just one. */
export function asNumber(value: Json | undefined): number | undefined {
  const number = typeof value === 'string' && NUMERIC.test(value.trim()) ? Number(value) : value;
  return typeof number === 'number' && Number.isFinite(number) ? number : undefined;
}

/** Drops the noise of binary fractions, as in 0.1 + 0.2. */
export function numberText(value: number): string {
  return String(Number.isInteger(value) ? value : Number(value.toPrecision(12)));
}

/** A value that is CSS already, as earlier drafts of the format allow for composites. */
export function asCss(value: Json | undefined): string | undefined {
  return typeof value === 'string' && value.trim() && isSelfContained(value)
    ? value.trim()
    : undefined;
}

/** A CSS function that only the browser can work out, such as `calc()` or `var()`. */
export function asExpression(value: Json | undefined): string | undefined {
  const text = asCss(value);
  return text && /^(calc|min|max|clamp|round|mod|rem|abs|var|env)\(.*\)$/is.test(text)
    ? text
    : undefined;
}

/** A keyword that is valid as a whole declaration only, and never as a part of one. */
export function isWideKeyword(value: Json | undefined): boolean {
  return (
    typeof value === 'string' && /^\s*(inherit|initial|unset|revert(-layer)?)\s*$/i.test(value)
  );
}
