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

export function rowsOf(tokens: readonly ShownToken[], labels: Grouping['labels']): Row[] {
  const rows: Row[] = [];
  let group: RowGroup | undefined;
  for (const token of tokens) {
    const label = labels?.get(token);
    if (label !== undefined && label !== group?.label) {
      group = { label, count: 0 };
      // No token's name has a brace in it.
      rows.push({ key: `{${label}}`, group });
    }
    if (group) group.count++;
    rows.push({ key: keyOf(token), group, token });
  }
  return rows;
}
