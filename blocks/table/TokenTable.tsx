import React, { useCallback, useMemo } from 'react';
import { useTokenscopeData } from '../../src/react/internal.ts';
import type { Axis } from '../../src/tokens/model.ts';
import { sortTokens } from '../../src/tokens/query.ts';
import type { Catalog, ShownToken } from '../data/catalog.ts';
import { selectTokens } from '../data/selection.ts';
import { useCatalog } from '../data/use-catalog.ts';
import { SearchBox } from '../ui/controls/SearchBox.tsx';
import { SearchNote } from '../ui/controls/SearchNote.tsx';
import { useFilters } from '../ui/controls/use-filters.tsx';
import { useSearch } from '../ui/controls/use-search.ts';
import { RememberingBlock } from '../ui/frame/Block.tsx';
import { BlockHeader, useLabels } from '../ui/frame/BlockHeader.tsx';
import { EmptyState } from '../ui/frame/EmptyState.tsx';
import { NothingFound } from '../ui/frame/NothingFound.tsx';
import { NoTokens } from '../ui/frame/NoTokens.tsx';
import { WrongProps } from '../ui/frame/WrongProps.tsx';
import type { Memory } from '../ui/hooks/use-remount-memory.ts';
import { useOpenToken } from '../ui/sheet/use-open-token.ts';
import { checkProps } from '../ui/table/check-props.ts';
import { buildColumns, inferColumns } from '../ui/table/columns.tsx';
import { defaultColumns, layoutOf } from '../ui/table/default-columns.tsx';
import { groupTokens } from '../ui/table/lenses.ts';
import { rowsOf } from '../ui/table/rows.ts';
import type { TokenTableProps } from '../ui/table/table-props.ts';
import { MOST_ROWS_IN_FULL, TableGrid } from '../ui/table/TableGrid.tsx';

const NO_AXES: readonly Axis[] = [];

/**
 * A table of tokens with previews, whose values follow the toolbar.
 *
 * @example
 * <TokenTable filter="color.**" groupBy="prefix" searchable />
 */
export function TokenTable(props: TokenTableProps) {
  const { tokens, title, filter, type, tier, category, groupBy, className } = props;

  const system = useTokenscopeData();
  const axes = system?.axes ?? NO_AXES;
  const mistake = system || tokens ? checkProps(props, axes) : undefined;
  const catalog = useCatalog(mistake ? undefined : tokens);
  return (
    <RememberingBlock
      name="TokenTable"
      className={className}
      signature={[typeof title === 'string' && title, filter, type, tier, category, groupBy]}
    >
      {(memory) => {
        if (mistake) return <WrongProps block="TokenTable">{mistake}</WrongProps>;
        if (!catalog) return <NoTokens catalog={catalog} selection={props} />;
        return <TableContent {...props} catalog={catalog} axes={axes} memory={memory} />;
      }}
    </RememberingBlock>
  );
}

interface TableContentProps extends TokenTableProps {
  catalog: Catalog;
  axes: readonly Axis[];
  memory: Memory;
}

function TableContent(props: TableContentProps) {
  const { catalog, axes, memory, filter, type, tier, category, sortBy, sortDir, groupBy } = props;
  const { title, caption, emptyMessage, searchable = false, showCount = true } = props;
  const labels = useLabels(props);
  const open = useOpenToken(props.onSelect);

  const { tokens, labels: groups } = useMemo(() => {
    const selected = selectTokens(catalog, { filter, type, tier, category });
    return groupTokens(catalog, sortTokens(selected, sortBy, sortDir), groupBy);
  }, [catalog, filter, type, tier, category, sortBy, sortDir, groupBy]);
  const isDefault = !props.tokens && !props.columns?.length;
  // As text, so that the columns, and with them the cells of unchanged tokens, outlast a new list.
  const layout = useMemo(
    () => isDefault && JSON.stringify(layoutOf(catalog, tokens, groupBy)),
    [isDefault, catalog, tokens, groupBy],
  );
  const defaults = useMemo(() => layout && defaultColumns(JSON.parse(layout)), [layout]);
  const columns = useMemo(
    () =>
      defaults ||
      buildColumns(props.columns?.length ? props.columns : inferColumns(tokens), axes, tokens),
    [defaults, props.columns, axes, tokens],
  );
  const variantsOf = useCallback(
    (token: ShownToken) => columns.map(({ variant }) => variant?.(catalog, token)),
    [catalog, columns],
  );
  const search = useSearch(tokens, { catalog, memory, searchable, variantsOf });
  const { query, result } = search;
  const filters = useFilters(catalog, memory, tokens, result.tokens);
  const found = filters.key ? filters.filtered : search.found;
  const rows = useMemo(() => rowsOf(found, groups), [found, groups]);
  const count = {
    shown: filters.filtered.length,
    total: tokens.length,
    isPartial: !result.isComplete,
  };
  const hasFilters = searchable && !props.tokens;

  return (
    <>
      <BlockHeader
        title={title}
        caption={caption}
        labels={labels}
        count={showCount ? count : undefined}
      >
        {searchable && (
          <div className="tks-finder">
            <SearchBox
              value={query}
              onChange={search.setQuery}
              placeholder={props.searchPlaceholder}
            />
            {hasFilters && filters.button}
          </div>
        )}
      </BlockHeader>
      {hasFilters && filters.panel}
      {searchable && <SearchNote result={result} />}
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
          <NothingFound
            query={query}
            isSearching={!result.isComplete}
            onClearFilters={result.tokens.length ? filters.clear : undefined}
          />
        ))}
      {found.length > 0 && (
        <TableGrid
          catalog={catalog}
          columns={columns}
          rows={rows}
          query={query + filters.key}
          virtual={tokens.length > MOST_ROWS_IN_FULL}
          quiet={isDefault}
          memory={memory}
          dense={props.dense ?? true}
          onSelect={props.onSelect || !props.tokens ? open : undefined}
          {...labels}
        />
      )}
    </>
  );
}
