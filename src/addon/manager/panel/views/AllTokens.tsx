import React, { useDeferredValue, useMemo } from 'react';
import { styled } from 'storybook/theming';
import { countedOnPage } from '../../../../text/count.ts';
import {
  originWords,
  searchIndex,
  sortTokens,
  tokensIn,
  withoutMappings,
} from '../../../../tokens/query.ts';
import { Empty, Input, Line, Muted } from '../../ui/parts.tsx';
import type { PanelState } from '../panel-state.ts';
import { PagedList } from '../rows/PagedList.tsx';
import { TokenRow } from '../rows/TokenRow.tsx';

const SearchBar = styled(Line)(({ theme }) => ({
  gap: 12,
  padding: '8px 15px',
  borderBottom: `1px solid ${theme.appBorderColor}`,
}));

interface AllTokensProps {
  panel: PanelState;
  query: string;
  onQuery: (query: string) => void;
}

export function AllTokens({ panel, query, onQuery }: AllTokensProps) {
  // The search reads the tokens without the edits, so that a row stays while its value is changed.
  const { original, theme, format } = panel;
  const index = useMemo(
    () =>
      searchIndex(sortTokens(withoutMappings(original, tokensIn(original, theme))), format, {
        wordsOf: originWords(original, theme),
      }),
    [original, theme, format],
  );
  const words = useDeferredValue(query);
  const found = useMemo(() => index.search(words)(Infinity).tokens, [index, words]);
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
        <Muted role="status">{countedOnPage(found.length, 'token')}</Muted>
      </SearchBar>
      {found.length === 0 && <Empty title="No tokens found">Try fewer or shorter words.</Empty>}
      <PagedList key={words} label="All tokens" items={found}>
        {({ path, description, type }) => (
          <TokenRow key={path} panel={panel} path={path} note={description ?? type} />
        )}
      </PagedList>
    </>
  );
}
