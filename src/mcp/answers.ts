// Keeps answers short, so that no call floods an agent's context.

export const LIMITS = {
  answerBytes: 15_000,
  text: 500,
  query: 500,
  code: 200_000,
  message: 2_000_000,
  items: 50,
};

/** A mistake in a call, with what to ask instead. */
export class WrongCall extends Error {}

const clip = (text: string, most: number) =>
  text.length > most ? `${text.slice(0, most)}…` : text;

/** An answer as JSON. Where it is too long, its texts are cut, and at last its lists. */
export function printed(answer: object): string {
  let text = '';
  for (const [most, items] of [
    [LIMITS.text, Infinity],
    [120, Infinity],
    [120, 10],
    [60, 3],
  ] as const) {
    text = JSON.stringify(answer, (_, value: unknown) => {
      if (typeof value === 'string') return clip(value, most);
      return Array.isArray(value) && value.length > items
        ? [...value.slice(0, items), `${value.length - items} more`]
        : value;
    });
    if (Buffer.byteLength(text) <= LIMITS.answerBytes + 1000) return text;
  }
  return JSON.stringify({ error: 'The answer is too large. Ask for less.' });
}

export interface Paging {
  limit?: number;
  cursor?: string;
}

/** As many items as were asked for and fit, with the cursor of the next page if there is one. */
export function pageOf<Item>(
  items: readonly Item[],
  { limit = 10, cursor = '0' }: Paging,
  show: (item: Item) => object,
) {
  const start = /^\d+$/.test(cursor) ? Number(cursor) : Infinity;
  if (start > items.length)
    throw new WrongCall('The cursor is not one that this call gave. Ask again without it.');
  const results: object[] = [];
  let bytes = 0;
  for (const item of items.slice(start, start + limit)) {
    const shown = show(item);
    bytes += Buffer.byteLength(printed(shown)) + 1;
    if (bytes > LIMITS.answerBytes && results.length > 0) break;
    results.push(shown);
  }
  const end = start + results.length;
  return { total: items.length, results, nextCursor: end < items.length ? String(end) : undefined };
}
