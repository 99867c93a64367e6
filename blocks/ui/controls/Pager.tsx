import React from 'react';
import { formatCount } from '../../../src/text/count.ts';
import { Icon } from '../frame/Icon.tsx';

interface PagerProps {
  /** How many items each page has. */
  sizes: readonly number[];
  page: number;
  /** What the items are, in the plural. */
  noun: string;
  onTurn: (page: number) => void;
}

export function Pager({ sizes, page, noun, onTurn }: PagerProps) {
  const before = (end: number) => sizes.slice(0, end).reduce((sum, size) => sum + size, 0);
  // Not `disabled`, which would drop the focus on reaching either end.
  const turn = (label: string, to: number) => (
    <button
      type="button"
      aria-label={`${label} ${noun}`}
      aria-disabled={!(to in sizes)}
      onClick={() => to in sizes && onTurn(to)}
    >
      <Icon name="arrow" />
    </button>
  );
  return (
    <div className="tks-pager">
      <span className="tks-muted" role="status">
        {formatCount(before(page) + 1)}–{formatCount(before(page + 1))} of{' '}
        {formatCount(before(sizes.length))} {noun}
      </span>
      {turn('Previous', page - 1)}
      {turn('Next', page + 1)}
    </div>
  );
}
