import React, { type ReactNode, useMemo, useRef } from 'react';
import { sortTokens } from '../../../src/tokens/query.ts';
import type { Catalog } from '../../data/catalog.ts';
import { selectTokens } from '../../data/selection.ts';
import { useCatalog } from '../../data/use-catalog.ts';
import { Pager } from '../controls/Pager.tsx';
import { SearchBox } from '../controls/SearchBox.tsx';
import { SearchNote } from '../controls/SearchNote.tsx';
import { useSearch } from '../controls/use-search.ts';
import { RememberingBlock } from '../frame/Block.tsx';
import { BlockHeader, useLabels } from '../frame/BlockHeader.tsx';
import { EmptyState } from '../frame/EmptyState.tsx';
import { NothingFound } from '../frame/NothingFound.tsx';
import { NoTokens } from '../frame/NoTokens.tsx';
import { WrongProps } from '../frame/WrongProps.tsx';
import { type Memory, useRemembered } from '../hooks/use-remount-memory.ts';
import { useOpenToken } from '../sheet/use-open-token.ts';
import { checkProps } from '../table/check-props.ts';
import type { Page, ShowcaseProps, Subject } from './showcase-props.ts';

interface Props {
  subject: Subject;
  props: ShowcaseProps;
  /** A mistake in the props that only this block has. */
  mistake?: string;
  /** Shown in the header when there are tokens. */
  controls?: ReactNode;
  children: (page: Page) => ReactNode;
}

/** Selects, searches and pages tokens for a block that only has to draw them. */
export function Showcase(all: Props) {
  const { subject, props } = all;
  const { tokens, title, filter, type, tier, category, sortBy, sortDir } = props;
  const signature = [typeof title === 'string' && title, filter, type, tier, category];
  const mistake = all.mistake ?? checkProps({ tokens, sortBy, sortDir }, []);
  const catalog = useCatalog(mistake ? undefined : tokens);
  return (
    <RememberingBlock
      name={subject.name}
      styles={subject.styles}
      className={props.className}
      signature={signature}
    >
      {(memory) => {
        if (mistake) return <WrongProps block={subject.name}>{mistake}</WrongProps>;
        if (!catalog) return <NoTokens catalog={catalog} selection={props} />;
        return <Content {...all} catalog={catalog} memory={memory} />;
      }}
    </RememberingBlock>
  );
}

interface ContentProps extends Props {
  catalog: Catalog;
  memory: Memory;
}

function Content({ subject, props, controls, children, catalog, memory }: ContentProps) {
  const { filter, type, tier, category, sortBy, sortDir, title, caption, emptyMessage } = props;
  const { searchable = false, showCount = true } = props;
  const labels = useLabels(props);
  const list = useRef<HTMLDivElement>(null);
  const openToken = useOpenToken(props.onSelect);
  // A passed entry has no detail to open.
  const open = props.onSelect || !props.tokens ? openToken : undefined;
  const [page = 0, setPage] = useRemembered(memory, 'page');

  const isPassed = Boolean(props.tokens);
  const selected = useMemo(
    () => selectTokens(catalog, { filter, type, tier, category }),
    [catalog, filter, type, tier, category],
  );
  const { tokens, families } = useMemo(() => {
    const drawable = selected.filter((token) => subject.types?.includes(token.type) ?? true);
    const picked = subject.pick?.(drawable, { filter, type }) ?? drawable;
    if (sortBy || !subject.order) return { tokens: sortTokens(picked, sortBy, sortDir) };
    const ordered = subject.order(picked);
    const directed = sortDir === 'desc' ? ordered.toReversed() : ordered;
    const grouped = isPassed ? undefined : subject.families?.(directed);
    return { tokens: grouped ? [...grouped.keys()] : directed, families: grouped };
  }, [selected, subject, filter, type, sortBy, sortDir, isPassed]);
  const { found, result, query, setQuery } = useSearch(tokens, { catalog, memory, searchable });
  const pages = useMemo(() => subject.paginate(found), [subject, found]);
  // Another theme may have fewer tokens.
  const current = Math.min(page, pages.length - 1);
  const shown = pages[current];

  function search(text: string) {
    setQuery(text);
    setPage(0);
  }

  function turn(to: number) {
    setPage(to);
    if (list.current && list.current.getBoundingClientRect().top < 0) list.current.scrollIntoView();
  }

  function nothing() {
    if (!selected.length || (emptyMessage && !shown)) {
      return (
        <NoTokens
          catalog={catalog}
          selection={props}
          passed={!!props.tokens}
          message={emptyMessage}
        />
      );
    }
    if (tokens.length) return <NothingFound query={query} isSearching={!result.isComplete} />;
    const present = [...new Set(selected.map((token) => token.type))];
    if (present.some((one) => subject.types?.includes(one))) {
      return (
        <EmptyState heading="No tokens match">
          No token has a name that suits {subject.name}. Select some with filter or type.
        </EmptyState>
      );
    }
    return (
      <EmptyState heading="No tokens match">
        {subject.name} draws {subject.types?.join(', ')} tokens, and those selected are{' '}
        {present.join(', ')}. Change filter or type, or use TokenGallery, which draws any type.
      </EmptyState>
    );
  }

  return (
    <>
      <BlockHeader
        title={title}
        caption={caption}
        labels={labels}
        count={showCount ? { shown: result.tokens.length, total: tokens.length } : undefined}
      >
        {searchable && (
          <SearchBox value={query} onChange={search} placeholder={props.searchPlaceholder} />
        )}
        {shown && controls}
      </BlockHeader>
      {searchable && <SearchNote result={result} />}
      <div
        ref={list}
        className="tks-exhibits"
        role="group"
        aria-labelledby={labels.labelledBy}
        aria-describedby={labels.describedBy}
      >
        {shown ? children({ catalog, tokens: shown, families, open }) : nothing()}
      </div>
      {pages.length > 1 && (
        <div className="tks-paging">
          <Pager
            sizes={pages.map(({ length }) => length)}
            page={current}
            noun="tokens"
            onTurn={turn}
          />
        </div>
      )}
    </>
  );
}
