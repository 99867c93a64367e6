/** `1,473` */
export const formatCount = (count: number): string => count.toLocaleString('en');

/** `1 error`, `2000 errors`. A terminal's numbers have no separators, so that scripts can read them. */
export function counted(
  count: number,
  noun: string,
  format: (count: number) => string = String,
): string {
  return `${format(count)} ${count === 1 ? noun : `${noun.replace(/(?<=[^aeiou])y$/, 'ie')}s`}`;
}

/** `1 error`, `2,000 errors` */
export const countedOnPage = (count: number, noun: string): string =>
  counted(count, noun, formatCount);
