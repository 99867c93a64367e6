import React, { type ReactNode, useRef, useState } from 'react';
import { styled } from 'storybook/theming';
import { Action, Line, Muted } from '../../ui/parts.tsx';

const PAGE_SIZE = 100;

const List = styled.ul({ margin: 0, padding: 0, listStyle: 'none' });
const Pager = styled(Line)({ justifyContent: 'center', gap: 12, padding: 10 });

interface PagedListProps<Item> {
  label: string;
  items: readonly Item[];
  children: (item: Item) => ReactNode;
}

/** Pages rather than a virtual list, which would unmount an open editor as it scrolled away. */
export function PagedList<Item>({ label, items, children }: PagedListProps<Item>) {
  const list = useRef<HTMLUListElement>(null);
  const [wanted, setPage] = useState(0);
  if (items.length === 0) return null;
  const last = Math.ceil(items.length / PAGE_SIZE) - 1;
  const page = Math.min(wanted, last);

  function turn(to: number) {
    setPage(to);
    list.current?.firstElementChild?.scrollIntoView({ block: 'end' });
  }

  return (
    <>
      <List ref={list} aria-label={label}>
        {items.slice(page * PAGE_SIZE, (page + 1) * PAGE_SIZE).map((item) => children(item))}
      </List>
      {last > 0 && (
        <Pager>
          <Action label="Previous" disabled={page === 0} onClick={() => turn(page - 1)} />
          <Muted role="status">
            Page {page + 1} of {last + 1}
          </Muted>
          <Action label="Next" disabled={page === last} onClick={() => turn(page + 1)} />
        </Pager>
      )}
    </>
  );
}
