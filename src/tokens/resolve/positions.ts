import type { Keys } from '../../data/json.ts';
import type { Position, TokenDocument } from '../model.ts';
import { type Place, placeAt } from '../values/place.ts';

/** Finds a token or group in its file, or what `keys` lead to inside it. */
export type Locate = (path: string, keys: Keys) => Position | undefined;

// Beside the data rather than in it: only Node has the files, and the data must stay plain JSON.
const locators = new WeakMap<TokenDocument, Locate>();

/** Tells the engine how to find things in a document's file. It looks only when it is asked. */
export function setLocator(document: TokenDocument, locate: Locate): void {
  locators.set(document, locate);
}

export function positionIn(
  document: TokenDocument,
  path: string,
  keys: Keys,
): Position | undefined {
  return locators.get(document)?.(path, keys);
}

/** The file, line and column for a diagnostic about a definition or a group. */
export function placeOfItem(
  { document, item }: { document: TokenDocument; item: { path: string } },
  keys: Keys = ['$value'],
): Place {
  return placeAt(document.file, positionIn(document, item.path, keys));
}
