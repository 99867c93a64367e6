import React, { useCallback, useContext, useMemo } from 'react';
import { useActiveAxes, useTokenscopeData } from '../../src/react/internal.ts';
import { countedOnPage, formatCount } from '../../src/text/count.ts';
import type { Theme, TokenSystem } from '../../src/tokens/model.ts';
import { diffThemes, sortTokens } from '../../src/tokens/query.ts';
import { describeTheme } from '../../src/tokens/themes.ts';
import type { ShownToken } from '../data/catalog.ts';
import type { TokenEntry } from '../data/entry.ts';
import { projectCatalog } from '../data/project-catalog.ts';
import type { Selection } from '../data/selection.ts';
import { SearchBox } from '../ui/controls/SearchBox.tsx';
import { useSearch } from '../ui/controls/use-search.ts';
import { RememberingBlock } from '../ui/frame/Block.tsx';
import { BlockHeader, type HeaderProps, useLabels } from '../ui/frame/BlockHeader.tsx';
import { EmptyState } from '../ui/frame/EmptyState.tsx';
import { NothingFound } from '../ui/frame/NothingFound.tsx';
import { NoTokens } from '../ui/frame/NoTokens.tsx';
import { WrongProps } from '../ui/frame/WrongProps.tsx';
import type { Memory } from '../ui/hooks/use-remount-memory.ts';
import { OpenTokenContext } from '../ui/sheet/use-open-token.ts';
import { rowsOf } from '../ui/table/rows.ts';
import { TableGrid } from '../ui/table/TableGrid.tsx';
import { diffColumns } from './diff-columns.tsx';
import { readSide, selectChanged, type ThemeName } from './diff-themes.ts';
import css from './theme-diff.css?inline';

export interface ThemeDiffProps extends Selection, HeaderProps {
  /** Contexts by axis, a composed id or a preset's name. @default the toolbar's theme */
  from?: ThemeName;
  /** As `from`. Axes that an object omits follow the toolbar. */
  to: ThemeName;
  /** Adds a box that searches the tokens' metadata, and their values on both sides. */
  searchable?: boolean;
  /** Called when a row is selected, in place of opening the token's detail. */
  onSelect?: (token: TokenEntry) => void;
}

/**
 * The tokens that differ between two themes, side by side.
 *
 * @example
 * <ThemeDiff from={{ mode: 'light' }} to={{ mode: 'dark' }} type="color" />
 */
export function ThemeDiff(props: ThemeDiffProps) {
  const { from, to, filter, type, tier, category, className } = props;

  const system = useTokenscopeData();
  return (
    <RememberingBlock
      name="ThemeDiff"
      styles={css}
      className={className}
      signature={[from, to, filter, type, tier, category]}
    >
      {(memory) =>
        system ? (
          <DiffContent {...props} system={system} memory={memory} />
        ) : (
          <NoTokens catalog={undefined} selection={props} />
        )
      }
    </RememberingBlock>
  );
}

function compare(system: TokenSystem, active: Theme, props: ThemeDiffProps) {
  const themes = {
    from: readSide(system.data, active, props.from, 'from'),
    to: readSide(system.data, active, props.to, 'to'),
  };
  const axes = system.axes.filter(({ name }) => themes.from.theme[name] !== themes.to.theme[name]);
  const side = (prop: 'from' | 'to') => {
    const { theme } = themes[prop];
    const given = props[prop];
    const preset = system.data.presets.find(({ name }) => name === given);
    const label = preset?.name ?? axes.map(({ name }) => `${name}: ${theme[name]}`).join(', ');
    return { label, system, theme, catalog: projectCatalog(system, theme) };
  };
  const [from, to] = [side('from'), side('to')];
  const changes = diffThemes(system, from.theme, to.theme);
  const { compared, different } = selectChanged(from.catalog, to.catalog, props, changes);
  const unnamed = props.to
    ? undefined
    : 'Name a theme in "to": contexts by axis, an id or a preset.';
  return {
    from,
    to,
    problem: unnamed ?? themes.from.problem ?? themes.to.problem,
    same: axes.length === 0,
    total: compared.length,
    tokens: sortTokens(different),
    columns: diffColumns(from, to, changes),
  };
}

function DiffContent(props: ThemeDiffProps & { system: TokenSystem; memory: Memory }) {
  const {
    system,
    memory,
    filter,
    type,
    tier,
    category,
    title,
    caption,
    searchable = false,
  } = props;
  const labels = useLabels(props);
  const active = useActiveAxes();
  const open = useContext(OpenTokenContext);

  const { from, to, problem, same, total, tokens, columns } = useMemo(
    () => compare(system, active, { from: props.from, to: props.to, filter, type, tier, category }),
    [system, active, props.from, props.to, filter, type, tier, category],
  );
  const variantsOf = useCallback(({ path }: ShownToken) => [from.catalog.find(path)], [from]);
  const { found, query, setQuery } = useSearch(tokens, {
    catalog: to.catalog,
    memory,
    searchable,
    variantsOf,
  });
  const rows = useMemo(() => rowsOf(found, undefined), [found]);
  if (problem) return <WrongProps block="ThemeDiff">{problem}</WrongProps>;

  // The toolbar's theme may be neither side, and lack the token.
  const select = (token: ShownToken) => {
    const side = to.catalog.find(token.path) ? to : from;
    if (props.onSelect) props.onSelect(side.catalog.entryOf(token));
    else open(token.path, side.theme);
  };
  const emptiness = () => {
    if (!total) return <NoTokens catalog={to.catalog} selection={props} />;
    if (same) {
      return (
        <EmptyState heading="Both sides are the same theme">
          Both are {describeTheme(to.theme) || 'the default'}. Switch the toolbar, or name another
          theme in “from” or “to”.
        </EmptyState>
      );
    }
    if (tokens.length) return <NothingFound query={query} />;
    return (
      <EmptyState heading="No differences">
        These tokens are the same in {from.label} and in {to.label}.
      </EmptyState>
    );
  };
  const summary = `${formatCount(tokens.length)} of ${countedOnPage(total, 'token')} ${tokens.length === 1 ? 'differs' : 'differ'}`;
  return (
    <>
      <BlockHeader title={title} caption={caption} labels={labels}>
        {tokens.length > 0 && (
          <span className="tks-muted" role="status">
            {summary}
            {found.length < tokens.length && `, ${formatCount(found.length)} shown`}
          </span>
        )}
        {searchable && <SearchBox value={query} onChange={setQuery} />}
      </BlockHeader>
      {found.length ? (
        <TableGrid
          {...{ columns, rows, query, memory }}
          catalog={to.catalog}
          dense
          onSelect={select}
          {...labels}
        />
      ) : (
        emptiness()
      )}
    </>
  );
}
