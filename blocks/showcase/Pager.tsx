import React from 'react';
import { formatCount } from '../frame/BlockHeader.tsx';
import { Icon } from '../frame/Icon.tsx';

interface PagerProps {
  /** How many tokens each page has. */
  sizes: readonly number[];
  page: number;
  onTurn: (page: number) => void;
}

export function Pager({ sizes, page, onTurn }: PagerProps) {
  const before = (end: number) => sizes.slice(0, end).reduce((sum, size) => sum + size, 0);
  // `aria-disabled`, because a disabled button would drop the focus on the last page.
  const turnTo = (to: number) =>
    to in sizes ? { onClick: () => onTurn(to) } : { 'aria-disabled': true };
  return (
    <div className="tks-paging">
      <span className="tks-muted" role="status">
        {formatCount(before(page) + 1)}–{formatCount(before(page + 1))} of{' '}
        {formatCount(before(sizes.length))}
      </span>
      <button type="button" className="tks-action tks-paging-back" {...turnTo(page - 1)}>
        <Icon name="arrow" />
        Previous
      </button>
      <button type="button" className="tks-action" {...turnTo(page + 1)}>
        Next
        <Icon name="arrow" />
      </button>
    </div>
  );
}
