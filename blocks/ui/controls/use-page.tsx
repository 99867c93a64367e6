import React, { useState } from 'react';
import { pagesOf } from '../../../src/data/collections.ts';
import { Pager } from './Pager.tsx';

/** A page of `items`, and the buttons that turn it: none where they all fit. */
export function usePage<Item>(items: readonly Item[], size: number, noun: string) {
  const [wanted, setPage] = useState(0);
  const pages = pagesOf(items, size);
  const page = Math.min(wanted, pages.length - 1);
  const sizes = pages.map(({ length }) => length);
  return {
    shown: pages[page] ?? [],
    pager: pages.length > 1 && <Pager sizes={sizes} page={page} noun={noun} onTurn={setPage} />,
  };
}
