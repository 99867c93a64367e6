import React, { useDeferredValue, useMemo } from 'react';
import { styled } from 'storybook/theming';
import { PagedList } from './PagedList.tsx';
import { counted, Empty, Input, Line, Muted } from './parts.tsx';
import type { Scene } from './scene.ts';
import { inOrder, search } from './search.ts';
import { TokenRow } from './TokenRow.tsx';

const SearchBar = styled(Line)(({ theme }) => ({
  gap: 12,
  padding: '8px 15px',
  borderBottom: `1px solid ${theme.appBorderColor}`,
}));

interface AllTokensProps {
  scene: Scene;
  query: string;
  onQuery: (query: string) => void;
}

export function AllTokens({ scene, query, onQuery }: AllTokensProps) {
  // The search reads the tokens without the edits, so that a row stays while its value is changed.
  const resolved = scene.original.resolve(scene.theme);
  const tokens = useMemo(() => inOrder(resolved.values()), [resolved]);
  const words = useDeferredValue(query);
  const found = useMemo(() => search(tokens, words, scene.format), [tokens, words, scene.format]);
  return (
    <>
      <SearchBar>
        <Input
          type="search"
          aria-label="Search tokens"
          placeholder="Search by name, type or value"
          data-own-undo
          value={query}
          onChange={(event) => onQuery(event.target.value)}
        />
        <Muted role="status">{counted(found.length, 'token')}</Muted>
      </SearchBar>
      {found.length === 0 && <Empty title="No tokens found">Try fewer or shorter words.</Empty>}
      <PagedList key={words} label="All tokens" items={found}>
        {({ path, description, type }) => (
          <TokenRow key={path} scene={scene} path={path} note={description ?? type} />
        )}
      </PagedList>
    </>
  );
}
