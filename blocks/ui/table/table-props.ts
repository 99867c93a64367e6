import type { ReactNode } from 'react';
import type { SortBy, SortDir } from '../../../src/tokens/query.ts';
import type { TokenEntry } from '../../data/entry.ts';
import type { Selection } from '../../data/selection.ts';
import type { HeaderProps } from '../frame/BlockHeader.tsx';
import type { TokenColumn } from './columns.tsx';
import type { GroupBy } from './lenses.ts';

export interface TokenTableProps extends Selection, HeaderProps {
  /** Entries to show in place of the project's tokens. They need neither addon nor provider. */
  tokens?: readonly TokenEntry[];
  /** Inferred from the tokens by default. */
  columns?: readonly TokenColumn[];
  /** Puts the rows under headers, each with its count. */
  groupBy?: GroupBy;
  /** Adds a box that searches all of a token's metadata and values. */
  searchable?: boolean;
  searchPlaceholder?: string;
  /** @default true */
  showCount?: boolean;
  /** Tight rows. @default true */
  dense?: boolean;
  /** Shown when no token matches, in place of the explanation. */
  emptyMessage?: ReactNode;
  /** @default 'path', in natural order: 2 before 10 */
  sortBy?: SortBy;
  /** @default 'asc' */
  sortDir?: SortDir;
  /** Called when a row is selected by click or key, in place of opening the token's detail. */
  onSelect?: (token: TokenEntry) => void;
}
