export interface TokenChange {
  kind: 'added' | 'removed' | 'changed' | 'renamed';
  path: string;
  /** For a rename, the path before. */
  from?: string;
  /** Axis → the contexts in which this holds. Empty for every theme. */
  contexts: Record<string, string[]>;
  /** `value`, `type`, `alias`, `variable`, `deprecated` or `description`. */
  field: string;
  before?: string;
  after?: string;
  /** The token whose change reaches this one through references. */
  via?: string;
}

export interface AxisChange {
  axis: string;
  added: string[];
  removed: string[];
  default?: { before: string; after: string };
}

export interface Difference {
  axes: AxisChange[];
  tokens: TokenChange[];
  /** Paths that were compared in only some themes, for having too many different results. */
  partial: string[];
}
