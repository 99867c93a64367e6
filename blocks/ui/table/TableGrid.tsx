import React, { type ReactNode } from 'react';
import type { Catalog, ShownToken } from '../../data/catalog.ts';
import type { Memory } from '../hooks/use-remount-memory.ts';
import { useVirtualRows } from '../hooks/use-virtual-rows.ts';
import type { StyleWithVariables } from '../previews/preview-props.ts';
import type { Column } from './columns.tsx';
import type { Row } from './rows.ts';
import { TableRow } from './TableRow.tsx';

/** A table of up to this many tokens is drawn whole, so that the page scrolls and the browser's find works. */
export const MOST_ROWS_IN_FULL = 200;

interface TableGridProps {
  catalog: Catalog;
  columns: readonly Column[];
  rows: readonly Row[];
  query: string;
  memory: Memory;
  dense: boolean;
  /** Whether only the rows in view are drawn, in a frame that scrolls. By default, in a long table. */
  virtual?: boolean;
  /** Shows a row's copy button only while the row is pointed at or focused. */
  quiet?: boolean;
  onSelect?: (token: ShownToken) => void;
  /** The path of the token whose detail is shown beside the table. */
  current?: string;
  labelledBy?: string;
  describedBy?: string;
}

function Gap({ height, span }: { height: number; span: number }) {
  return (
    <tr className="tks-gap" aria-hidden="true">
      <td colSpan={span} style={{ height }} />
    </tr>
  );
}

const totalWidth = (columns: readonly Column[]) =>
  columns.reduce((sum, { width }) => sum + width, 0);

/** Widths don't depend on content, or the columns would jump as rows come and go. */
function widthOf(column: Column, columns: readonly Column[]): number | string {
  if (!column.grows) return column.width;
  const growing = totalWidth(columns.filter(({ grows }) => grows));
  const spare = `100cqw - ${totalWidth(columns) - growing + 20}px`;
  return `max(${column.width}px, (${spare}) * ${column.width / growing})`;
}

export function TableGrid(props: TableGridProps) {
  const { catalog, columns, rows, query, memory, dense, onSelect, labelledBy } = props;
  const span = columns.length;
  const { virtual = rows.length > MOST_ROWS_IN_FULL } = props;
  const { placed, endGap, measure, scrollerProps } = useVirtualRows({
    rows,
    enabled: virtual,
    estimatedHeight: dense ? 57 : 69,
    memory,
    resetOn: query,
    reveal: props.current,
  });

  const bodies = new Map<string, ReactNode[]>();
  for (const { row, index, gap } of placed) {
    const label = row.group?.label ?? '';
    const body = bodies.get(label) ?? [];
    bodies.set(label, body);
    if (gap > 0) body.push(<Gap key={`{gap}${row.key}`} height={gap} span={span} />);
    body.push(
      <TableRow
        key={row.key}
        current={row.key === props.current}
        {...{ catalog, columns, row, index, measure, onSelect }}
      />,
    );
  }

  const style: StyleWithVariables = { '--tks-table-width': `${totalWidth(columns)}px` };
  return (
    <div
      className="tks-scroller"
      data-virtual={virtual || undefined}
      tabIndex={0}
      {...scrollerProps}
    >
      <table
        className="tks-table"
        style={style}
        aria-rowcount={rows.length + 1}
        aria-label={labelledBy ? undefined : 'Design tokens'}
        aria-labelledby={labelledBy}
        aria-describedby={props.describedBy}
        data-quiet={props.quiet || undefined}
        data-dense={dense || undefined}
        data-selectable={onSelect ? '' : undefined}
      >
        <thead>
          <tr aria-rowindex={1}>
            {columns.map((column, index) => (
              <th key={index} scope="col" style={{ width: widthOf(column, columns) }}>
                {column.header}
              </th>
            ))}
          </tr>
        </thead>
        {[...bodies].map(([label, body]) => (
          <tbody key={label}>{body}</tbody>
        ))}
        {endGap > 0 && (
          <tbody aria-hidden="true">
            <Gap height={endGap} span={span} />
          </tbody>
        )}
      </table>
    </div>
  );
}
