import { groupBy } from '../../../src/data/collections.ts';
import { keyOf, type ShownToken } from '../../data/catalog.ts';
import type { Grouping } from './lenses.ts';

interface RowGroup {
  label: string;
  count: number;
}

/** A token's row, or without a token the header of its group. */
export interface Row {
  key: string;
  group?: RowGroup;
  token?: ShownToken;
}

const rowOf = (token: ShownToken, group?: RowGroup): Row => ({ key: keyOf(token), group, token });

/** A search may have put the tokens in an order of its own, which each group keeps. */
export function rowsOf(tokens: readonly ShownToken[], labels: Grouping['labels']): Row[] {
  if (!labels) return tokens.map((token) => rowOf(token));
  return [...groupBy(tokens, (token) => labels.get(token) ?? '')].flatMap(([label, members]) => {
    const group = { label, count: members.length };
    // No token's name has a brace in it.
    return [{ key: `{${label}}`, group }, ...members.map((token) => rowOf(token, group))];
  });
}
