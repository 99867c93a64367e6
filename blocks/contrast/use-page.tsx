import React, { useState } from 'react';
import { formatCount } from '../frame/BlockHeader.tsx';
import { Icon } from '../frame/Icon.tsx';

/** A page of `items`, and the buttons that turn it: none where they all fit. */
export function usePage<Item>(items: readonly Item[], size: number, noun: string) {
  const [wanted, setPage] = useState(0);
  const last = Math.max(0, Math.ceil(items.length / size) - 1);
  const page = Math.min(wanted, last);
  const shown = items.slice(page * size, (page + 1) * size);
  // Not `disabled`, which would drop the focus on reaching either end.
  const turn = (label: string, target: number) => (
    <button
      type="button"
      aria-label={`${label} ${noun}`}
      aria-disabled={target === page}
      onClick={() => setPage(target)}
    >
      <Icon name="arrow" />
    </button>
  );
  const pager = last > 0 && (
    <div className="tks-pager">
      <span className="tks-muted" role="status">
        {formatCount(page * size + 1)}–{formatCount(page * size + shown.length)} of{' '}
        {formatCount(items.length)} {noun}
      </span>
      {turn('Previous', Math.max(0, page - 1))}
      {turn('Next', Math.min(last, page + 1))}
    </div>
  );
  return { shown, pager };
}
