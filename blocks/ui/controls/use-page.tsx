import React, { useState } from 'react';
import { Pager } from './Pager.tsx';

/** A page of `items`, and the buttons that turn it: none where they all fit. */
export function usePage<Item>(items: readonly Item[], size: number, noun: string) {
  const [wanted, setPage] = useState(0);
  const length = Math.max(1, Math.ceil(items.length / size));
  const sizes = Array.from({ length }, (_, index) => Math.min(size, items.length - index * size));
  const page = Math.min(wanted, length - 1);
  return {
    shown: items.slice(page * size, (page + 1) * size),
    pager: length > 1 && <Pager sizes={sizes} page={page} noun={noun} onTurn={setPage} />,
  };
}
