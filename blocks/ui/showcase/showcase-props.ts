import type { Catalog, ShownToken } from '../../data/catalog.ts';
import type { TokenTableProps } from '../table/table-props.ts';

/** The props that palettes, scales and galleries share with the table. */
export interface ShowcaseProps extends Omit<
  TokenTableProps,
  'columns' | 'groupBy' | 'dense' | 'sortBy'
> {
  /** Each block has a default order of its own. */
  sortBy?: TokenTableProps['sortBy'];
}

/** One page of a block's tokens. */
export interface Page {
  catalog: Catalog;
  tokens: readonly ShownToken[];
  /** The family of each token, where the block shows several. */
  families?: ReadonlyMap<ShownToken, string>;
  /** Absent when selecting a token would do nothing. */
  open?: (token: ShownToken) => void;
}

/** What sets one such block apart from the others. */
export interface Subject {
  name: string;
  /** Its own style sheet. */
  styles?: string;
  /** The types that it can draw; without any, all. */
  types?: readonly string[];
  /** Narrows the selected tokens to those that the block is for. */
  pick?: (tokens: readonly ShownToken[], props: ShowcaseProps) => readonly ShownToken[];
  /** The order when `sortBy` is not given; without one, by path. */
  order?: (tokens: readonly ShownToken[]) => readonly ShownToken[];
  /** Names each token's family, and puts the tokens of each together. Nothing if there is only one. */
  families?: (tokens: readonly ShownToken[]) => ReadonlyMap<ShownToken, string> | undefined;
  paginate: (tokens: readonly ShownToken[]) => (readonly ShownToken[])[];
}
