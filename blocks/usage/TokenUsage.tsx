import React, { useMemo, useState } from 'react';
import { groupBy } from '../../src/data/collections.ts';
import { countedOnPage, formatCount } from '../../src/text/count.ts';
import type { ShownToken } from '../data/catalog.ts';
import { type Selection, selectTokens } from '../data/selection.ts';
import { useCatalog } from '../data/use-catalog.ts';
import { type KnownUsage, useUsage } from '../data/use-usage.ts';
import { usePage } from '../ui/controls/use-page.tsx';
import { DiagnosticList } from '../ui/diagnostics/DiagnosticList.tsx';
import { RememberingBlock } from '../ui/frame/Block.tsx';
import { BlockHeader, type HeaderProps } from '../ui/frame/BlockHeader.tsx';
import { EmptyState } from '../ui/frame/EmptyState.tsx';
import { NoTokens } from '../ui/frame/NoTokens.tsx';
import type { Memory } from '../ui/hooks/use-remount-memory.ts';
import { PENDING } from '../ui/usage/Uses.tsx';
import { UsageRow } from './UsageRow.tsx';
import css from './token-usage.css?inline';

export interface TokenUsageProps extends HeaderProps, Selection {}

const ROWS_PER_PAGE = 20;

const VIEWS = {
  used: { label: 'Most used', empty: 'No code uses any of these tokens.' },
  possible: {
    label: 'Possibly used',
    empty: 'No name that is built at run time leaves a token in doubt.',
  },
  unused: { label: 'Unused', empty: 'Code uses, or may use, every one of these tokens.' },
};
const STATUSES = ['used', 'possible', 'unused'] as const;

/**
 * Which tokens the project's code uses most, and which it does not use.
 *
 * @example
 * <TokenUsage filter="color" />
 */
export function TokenUsage(props: TokenUsageProps) {
  const { title, caption, className, filter, type, tier, category } = props;
  const catalog = useCatalog();
  const { status, known } = useUsage();
  const tokens = useMemo(
    () => (catalog ? selectTokens(catalog, { filter, type, tier, category }) : []),
    [catalog, filter, type, tier, category],
  );

  function content(memory: Memory) {
    if (tokens.length === 0) return <NoTokens catalog={catalog} selection={props} />;
    if (known) return <Ranking {...{ tokens, known, memory }} />;
    if (status !== 'off')
      return <EmptyState heading={PENDING[status === 'failed' ? status : 'loading']} />;
    return (
      <EmptyState heading="Usage is left out here">
        It shows in Storybook, unless the option "usage" turns it off.
      </EmptyState>
    );
  }
  return (
    <RememberingBlock
      name="TokenUsage"
      styles={css}
      className={className}
      signature={[filter, type, tier, category]}
    >
      {(memory) => (
        <>
          <BlockHeader title={title} caption={caption} />
          {content(memory)}
        </>
      )}
    </RememberingBlock>
  );
}

interface RankingProps {
  tokens: readonly ShownToken[];
  known: KnownUsage;
  memory: Memory;
}

function Ranking({ tokens, known, memory }: RankingProps) {
  const { usage, report } = known;
  const byStatus = useMemo(() => {
    const rows = tokens.map((token) => ({ token, uses: usage.countOf(token.path) }));
    return groupBy(
      rows.sort((a, b) => b.uses - a.uses),
      ({ token }) => usage.statusOf(token.path),
    );
  }, [tokens, usage]);
  const [chosen, choose] = useState<(typeof STATUSES)[number]>();
  const view = chosen ?? STATUSES.find((status) => byStatus.has(status)) ?? 'used';
  return (
    <>
      <div className="tks-usage-views" role="group" aria-label="Tokens to show">
        {STATUSES.filter(
          (status) => status !== 'possible' || byStatus.has(status) || view === status,
        ).map((status) => (
          <button
            key={status}
            type="button"
            className="tks-button"
            aria-pressed={status === view}
            onClick={() => choose(status)}
          >
            {VIEWS[status].label}{' '}
            <span className="tks-muted">{formatCount(byStatus.get(status)?.length ?? 0)}</span>
          </button>
        ))}
      </div>
      <List key={view} rows={byStatus.get(view) ?? []} known={known} {...VIEWS[view]} />
      {report.notes.length > 0 && (
        <details className="tks-usage-notes">
          <summary>{countedOnPage(report.notes.length, 'file')} could not be parsed</summary>
          <DiagnosticList diagnostics={report.notes} memory={memory} />
        </details>
      )}
    </>
  );
}

interface ListProps {
  rows: { token: ShownToken; uses: number }[];
  known: KnownUsage;
  label: string;
  empty: string;
}

function List({ rows, known, label, empty }: ListProps) {
  const { shown, pager } = usePage(rows, ROWS_PER_PAGE, 'tokens');
  if (rows.length === 0) return <EmptyState heading={empty} />;
  return (
    <>
      <ul className="tks-usage-rows" aria-label={label}>
        {shown.map((row) => (
          <UsageRow key={row.token.path} {...row} most={rows[0]?.uses ?? 0} known={known} />
        ))}
      </ul>
      {pager && <div className="tks-paging">{pager}</div>}
    </>
  );
}
