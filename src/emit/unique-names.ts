import { freeName } from '../text/free-name.ts';

/**
 * A name for each item that no other has. The first to want a name gets it, and later ones get a
 * number from 2 up that makes no wanted name. `fold` tells which spellings count as the same.
 */
export function uniqueNames<Item>(
  items: readonly Item[],
  wantedBy: (item: Item) => string,
  separator: string,
  fold = (name: string) => name,
): Map<Item, string> {
  const wanted = new Set(items.map((item) => fold(wantedBy(item))));
  const given = new Set<string>();
  const names = new Map<Item, string>();
  for (const item of items) {
    const plain = wantedBy(item);
    const isFree = (name: string) =>
      !given.has(fold(name)) && (name === plain || !wanted.has(fold(name)));
    const name = freeName(plain, (one) => !isFree(one), separator);
    given.add(fold(name));
    names.set(item, name);
  }
  return names;
}
