import React, { useId, useMemo, useRef, useState } from 'react';
import { useTokenscopeData } from '../../src/react/internal.ts';
import type { Axis } from '../../src/tokens/model.ts';
import { searchIndex, sortTokens } from '../../src/tokens/query.ts';
import type { Catalog } from '../data/catalog.ts';
import { selectTokens } from '../data/selection.ts';
import { useCatalog } from '../data/use-catalog.ts';
import { useSearch } from '../data/use-search.ts';
import { SearchBox } from '../ui/controls/SearchBox.tsx';
import { Block } from '../ui/frame/Block.tsx';
import { BlockHeader } from '../ui/frame/BlockHeader.tsx';
import { EmptyState } from '../ui/frame/EmptyState.tsx';
import { NothingFound } from '../ui/frame/NothingFound.tsx';
import { NoTokens } from '../ui/frame/NoTokens.tsx';
import { type Memory, remember, useRemountMemory } from '../ui/frame/use-remount-memory.ts';
import { useOpenToken } from '../ui/sheet/use-open-token.ts';
import { checkProps } from '../ui/table/check-props.ts';
import { buildColumns, inferColumns } from '../ui/table/columns.tsx';
import { groupTokens } from '../ui/table/lenses.ts';
import { rowsOf } from '../ui/table/rows.ts';
import type { TokenTableProps } from '../ui/table/table-props.ts';
import { TableGrid } from '../ui/table/TableGrid.tsx';
import { usePrintFormat } from '../ui/values/use-print-format.ts';

const NO_AXES: readonly Axis[] = [];

/**
 * A table of tokens with previews, whose values follow the toolbar.
 *
 * @example
 * <TokenTable filter="color.**" groupBy="prefix" searchable />
 */
export function TokenTable(props: TokenTableProps) {
  const { tokens, title, filter, type, tier, groupBy, className } = props;
  const root = useRef<HTMLDivElement>(null);
  const signature = JSON.stringify([
    typeof title === 'string' && title,
    filter,
    type,
    tier,
    groupBy,
  ]);
  const { memory, key } = useRemountMemory(root, signature);
  const system = useTokenscopeData();
  const axes = system?.axes ?? NO_AXES;
  const mistake = system || tokens ? checkProps(props, axes) : undefined;
  const catalog = useCatalog(mistake ? undefined : tokens);
  return (
    <Block name="TokenTable" className={className} rootRef={root}>
      {mistake && (
        <EmptyState icon="warning" heading="TokenTable cannot use these props">
          {mistake}
        </EmptyState>
      )}
      {!mistake && !catalog && <NoTokens catalog={catalog} selection={props} />}
      {!mistake && catalog && (
        <TableContent key={key} {...props} catalog={catalog} axes={axes} memory={memory} />
      )}
    </Block>
  );
}

interface TableContentProps extends TokenTableProps {
  catalog: Catalog;
  axes: readonly Axis[];
  memory: Memory;
}

function TableContent(props: TableContentProps) {
  const { catalog, axes, memory, filter, type, tier, sortBy, sortDir, groupBy } = props;
  const { title, caption, emptyMessage, searchable = false, showCount = true } = props;
  const id = useId();
  const ids = { title: `${id}title`, caption: `${id}caption` };
  const open = useOpenToken(props.onSelect);
  const format = usePrintFormat();
  const [query, setQuery] = useState(memory.query ?? '');

  const { tokens, labels } = useMemo(() => {
    const selected = selectTokens(catalog, { filter, type, tier });
    return groupTokens(catalog, sortTokens(selected, sortBy, sortDir), groupBy);
  }, [catalog, filter, type, tier, sortBy, sortDir, groupBy]);
  const columns = useMemo(
    () => buildColumns(props.columns?.length ? props.columns : inferColumns(tokens), axes, tokens),
    [props.columns, axes, tokens],
  );
  const index = useMemo(
    () =>
      searchIndex(tokens, format, {
        wordsOf: catalog.wordsOf,
        variantsOf: (token) => columns.map(({ variant }) => variant?.(catalog, token)),
      }),
    [catalog, tokens, format, columns],
  );
  const found = useSearch(index, query, searchable);
  const rows = useMemo(() => rowsOf(found, labels), [found, labels]);

  function search(text: string) {
    remember(memory, { query: text });
    setQuery(text);
  }

  return (
    <>
      <BlockHeader
        title={title}
        caption={caption}
        ids={ids}
        count={showCount ? { shown: found.length, total: tokens.length } : undefined}
      >
        {searchable && (
          <SearchBox value={query} onChange={search} placeholder={props.searchPlaceholder} />
        )}
      </BlockHeader>
      {!tokens.length && (
        <NoTokens
          catalog={catalog}
          selection={props}
          passed={!!props.tokens}
          message={emptyMessage}
        />
      )}
      {tokens.length > 0 &&
        !found.length &&
        (emptyMessage ? (
          <EmptyState icon="search" heading={emptyMessage} />
        ) : (
          <NothingFound query={query} />
        ))}
      {found.length > 0 && (
        <TableGrid
          catalog={catalog}
          columns={columns}
          rows={rows}
          query={query}
          memory={memory}
          dense={props.dense ?? true}
          onSelect={props.onSelect || !props.tokens ? open : undefined}
          labelledBy={title ? ids.title : undefined}
          describedBy={caption ? ids.caption : undefined}
        />
      )}
    </>
  );
}
