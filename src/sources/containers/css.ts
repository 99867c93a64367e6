import type { Parsed } from './container.ts';

/** A stylesheet's value is its text. */
export function parseCss(text: string): Parsed {
  return { value: text, locate: () => undefined, warnings: [] };
}
