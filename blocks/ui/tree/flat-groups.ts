import { groupBy } from '../../../src/data/collections.ts';
import { parentOf } from '../../../src/tokens/values.ts';
import type { ShownToken } from '../../data/catalog.ts';

/** Fewer tokens than this are quicker to read as one list. */
const LONG_LIST = 16;

/**
 * The group of a path. A long list of flat names, such as a stylesheet's, is grouped by the first
 * word that sets them apart: `sl-color-red` and `sl-color-blue` are in `sl-color`.
 */
export function groupsFor(tokens: readonly ShownToken[]): (path: string) => string {
  if (tokens.length < LONG_LIST || tokens.some(({ path }) => path.includes('.'))) return parentOf;
  const [first] = tokens;
  const prefix = `${first?.path.split('-', 1).join()}-`;
  const words = tokens.every(({ path }) => path.startsWith(prefix)) ? 2 : 1;
  const stemOf = (path: string) => path.split('-', words).join('-');
  const members = groupBy(tokens, ({ path }) => stemOf(path));
  return (path) => ((members.get(stemOf(path))?.length ?? 0) > 1 ? stemOf(path) : '');
}
