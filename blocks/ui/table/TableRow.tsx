import React, { memo, type MouseEvent } from 'react';
import { formatCount } from '../../../src/text/count.ts';
import type { Catalog, ShownToken } from '../../data/catalog.ts';
import type { Column } from './columns.tsx';
import type { Row } from './rows.ts';

interface CellsProps {
  catalog: Catalog;
  columns: readonly Column[];
  token: ShownToken;
  selectable: boolean;
}

function drawnFrom({ catalog, columns, token }: CellsProps): unknown[] {
  return [...catalog.factsOf(token), ...columns.map(({ variant }) => variant?.(catalog, token))];
}

/** Scrolling and searching leave a row's cells as they are, and so does a save that changes other tokens. */
function isSame(a: CellsProps, b: CellsProps): boolean {
  if (a.token !== b.token || a.columns !== b.columns || a.selectable !== b.selectable) return false;
  if (a.catalog === b.catalog) return true;
  const before = drawnFrom(a);
  return drawnFrom(b).every((fact, index) => fact === before[index]);
}

const Cells = memo(function Cells({ columns, ...props }: CellsProps) {
  return columns.map(({ kind, header, cell }, index) => {
    const Cell = kind === 'token' ? 'th' : 'td';
    return (
      <Cell
        key={index}
        scope={kind === 'token' ? 'row' : undefined}
        data-column={kind}
        data-label={typeof header === 'string' ? header : undefined}
      >
        {cell(props)}
      </Cell>
    );
  });
}, isSame);

/** Other controls in the row keep their own clicks, and dragging over text is no click. */
function selectsRow({ target }: MouseEvent): boolean {
  const control = target instanceof Element && target.closest('button, a, input, select, label');
  return control ? control.hasAttribute('data-selects') : !getSelection()?.toString();
}

interface TableRowProps {
  catalog: Catalog;
  columns: readonly Column[];
  row: Row;
  index: number;
  measure?: (element: Element | null) => void;
  onSelect?: (token: ShownToken) => void;
  current?: boolean;
}

export function TableRow({
  catalog,
  columns,
  row,
  index,
  measure,
  onSelect,
  current,
}: TableRowProps) {
  const { key, token, group } = row;
  // Rows count from 1, and the column headers are the first.
  const place = { ref: measure, 'data-index': index, 'data-key': key, 'aria-rowindex': index + 2 };
  if (!token) {
    return (
      <tr className="tks-group" {...place}>
        <th scope="rowgroup" colSpan={columns.length}>
          {group?.label} <span className="tks-muted">{formatCount(group?.count ?? 0)}</span>
        </th>
      </tr>
    );
  }
  const select = (event: MouseEvent) => selectsRow(event) && onSelect?.(token);
  return (
    <tr
      className="tks-row"
      aria-current={current || undefined}
      onClick={onSelect && select}
      {...place}
    >
      <Cells catalog={catalog} columns={columns} token={token} selectable={!!onSelect} />
    </tr>
  );
}
