import React, { type ReactNode } from 'react';
import { cssVar } from '../../../src/text/css-text.ts';
import { matchName } from '../../../src/text/names.ts';
import type { Axis } from '../../../src/tokens/model.ts';
import { typeLabel } from '../../../src/tokens/values.ts';
import type { Catalog, ShownToken } from '../../data/catalog.ts';
import type { TokenEntry } from '../../data/entry.ts';
import { CopyButton } from '../controls/CopyButton.tsx';
import { Badge } from '../frame/Badge.tsx';
import { isDerivedWithoutValue, Preview } from '../previews/Preview.tsx';
import { Absent, ValueText } from '../values/ValueText.tsx';
import { type CellProps, StabilityCell, TokenCell, ValueCell } from './cells.tsx';

export interface Column {
  kind: string;
  header: ReactNode;
  /** In px: the least that it needs. */
  width: number;
  /** Whether it takes a share of any spare room. */
  grows?: boolean;
  cell: (props: CellProps) => ReactNode;
  /** The token in the other theme that the column shows, for the search. */
  variant?: (catalog: Catalog, token: ShownToken) => ShownToken | undefined;
}

type Definition = Omit<Column, 'kind'>;

function variantColumn(header: string, variant: NonNullable<Column['variant']>): Definition {
  return {
    header,
    width: 148,
    grows: true,
    variant,
    cell: ({ catalog, token }) => <ValueText token={variant(catalog, token)} chip />,
  };
}

const COLUMNS = {
  token: { header: 'Token', width: 260, grows: true, cell: (props) => <TokenCell {...props} /> },
  swatch: {
    header: 'Preview',
    width: 160,
    cell: ({ catalog, token }) => <Preview catalog={catalog} token={token} />,
  },
  light: variantColumn('Light', (catalog, token) => catalog.inScheme(token, 'light')),
  dark: variantColumn('Dark', (catalog, token) => catalog.inScheme(token, 'dark')),
  value: { header: 'Value', width: 210, grows: true, cell: (props) => <ValueCell {...props} /> },
  type: { header: 'Type', width: 116, cell: ({ token }) => typeLabel(token.type) },
  tier: { header: 'Tier', width: 104, cell: ({ token }) => <Badge>{token.tier}</Badge> },
  stability: { header: 'Stability', width: 124, cell: (props) => <StabilityCell {...props} /> },
  derivedFrom: {
    header: 'Derived from',
    width: 160,
    grows: true,
    cell({ catalog, token }) {
      const parent = catalog.entryOf(token).derivedFrom;
      if (!parent) return <Absent label="None" />;
      return <CopyButton text={cssVar(parent)}>{parent}</CopyButton>;
    },
  },
  derivation: {
    header: 'Derivation',
    width: 144,
    cell({ catalog, token }) {
      const { derivation } = catalog.entryOf(token);
      return derivation ? <Badge>{derivation}</Badge> : <Absent label="None" />;
    },
  },
  description: {
    header: 'Description',
    width: 200,
    grows: true,
    cell: ({ token }) => token.description || <Absent label="None" />,
  },
} satisfies Record<string, Definition>;

export const COLUMN_NAMES = Object.keys(COLUMNS);

/** A built-in column, one column per context of an axis, or a column of your own. */
export type TokenColumn =
  | keyof typeof COLUMNS
  | `axis:${string}`
  | { header: ReactNode; cell: (token: TokenEntry) => ReactNode };

export function isAxisColumn(column: string): column is `axis:${string}` {
  return column.startsWith('axis:');
}

export function axisOfColumn(column: `axis:${string}`, axes: readonly Axis[]): Axis | undefined {
  const names = axes.map(({ name }) => name);
  const wanted = matchName(names, column.slice('axis:'.length));
  return axes.find(({ name }) => name === wanted);
}

export function inferColumns(tokens: readonly ShownToken[]): TokenColumn[] {
  if (tokens.some((token) => token.passed?.entry.isPaired)) {
    return ['token', 'swatch', 'light', 'dark', 'stability'];
  }
  if (tokens.length && tokens.every(isDerivedWithoutValue)) {
    return ['token', 'swatch', 'derivedFrom', 'derivation', 'stability'];
  }
  return ['token', 'swatch', 'value', 'stability'];
}

export function buildColumns(
  wanted: readonly TokenColumn[],
  axes: readonly Axis[],
  tokens: readonly ShownToken[],
): Column[] {
  return wanted.flatMap((column): Column | Column[] => {
    if (typeof column !== 'string') {
      const cell = ({ catalog, token }: CellProps) => column.cell(catalog.entryOf(token));
      return { kind: 'custom', header: column.header, width: 150, grows: true, cell };
    }
    if (isAxisColumn(column)) {
      const { name = '', contexts = [] } = axisOfColumn(column, axes) ?? {};
      return contexts.map((context) => ({
        kind: 'axis',
        ...variantColumn(context, (catalog, token) =>
          catalog.inContexts(token, { [name]: context }),
        ),
      }));
    }
    const onlySquares =
      column === 'swatch' && tokens.every(({ type, value }) => type === 'color' && value);
    return { kind: column, ...COLUMNS[column], ...(onlySquares && { width: 84 }) };
  });
}
