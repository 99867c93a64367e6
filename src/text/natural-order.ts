/**
 * Text that sorts naturally under `<`: 2 before 10, and a group before its longer-named siblings.
 * `Intl.Collator` would do the same, many times slower.
 */
export function naturalKey(text: string): string {
  return text
    .toLowerCase()
    .replace(/\d+/g, (digits) => digits.padStart(12, '0'))
    .replaceAll('.', '\u0001');
}

export type SortKey = string | number;

/** Numbers go before text. */
export function compareKeys(a: SortKey, b: SortKey): number {
  if (typeof a !== typeof b) return typeof a === 'number' ? -1 : 1;
  return Number(a > b) - Number(a < b);
}
