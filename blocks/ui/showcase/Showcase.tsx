import React, { type ReactNode, useId, useMemo, useRef, useState } from 'react';
import { searchIndex, sortTokens } from '../../../src/tokens/query.ts';
import type { Catalog } from '../../data/catalog.ts';
import { selectTokens } from '../../data/selection.ts';
import { useCatalog } from '../../data/use-catalog.ts';
import { useSearch } from '../../data/use-search.ts';
import { Pager } from '../controls/Pager.tsx';
import { SearchBox } from '../controls/SearchBox.tsx';
import { Block } from '../frame/Block.tsx';
import { BlockHeader } from '../frame/BlockHeader.tsx';
import { EmptyState } from '../frame/EmptyState.tsx';
import { NoTokens } from '../frame/NoTokens.tsx';
import { type Memory, remember, useRemountMemory } from '../frame/use-remount-memory.ts';
import { useOpenToken } from '../sheet/use-open-token.ts';
import { checkProps } from '../table/check-props.ts';
import { usePrintFormat } from '../values/use-print-format.ts';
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
  const { tokens, title, filter, type, tier, sortBy, sortDir } = props;
  const root = useRef<HTMLDivElement>(null);
  const signature = JSON.stringify([
    subject.name,
    typeof title === 'string' && title,
    filter,
    type,
    tier,
  ]);
  const { memory, key } = useRemountMemory(root, signature);
  const mistake = all.mistake ?? checkProps({ tokens, sortBy, sortDir }, []);
  const catalog = useCatalog(mistake ? undefined : tokens);
  return (
    <Block name={subject.name} styles={subject.styles} className={props.className} rootRef={root}>
      {mistake && (
        <EmptyState icon="warning" heading={`${subject.name} cannot use these props`}>
          {mistake}
        </EmptyState>
      )}
      {!mistake && !catalog && <NoTokens catalog={catalog} selection={props} />}
      {!mistake && catalog && <Content key={key} {...all} catalog={catalog} memory={memory} />}
    </Block>
  );
}

interface ContentProps extends Props {
  catalog: Catalog;
  memory: Memory & { page?: number };
}

function Content({ subject, props, controls, children, catalog, memory }: ContentProps) {
  const { filter, type, tier, sortBy, sortDir, title, caption, emptyMessage } = props;
  const { searchable = false, showCount = true } = props;
  const id = useId();
  const list = useRef<HTMLDivElement>(null);
  const openToken = useOpenToken(props.onSelect);
  // A passed entry has no detail to open.
  const open = props.onSelect || !props.tokens ? openToken : undefined;
  const format = usePrintFormat();
  const [{ query, page }, setPlace] = useState({
    query: memory.query ?? '',
    page: memory.page ?? 0,
  });

  const selected = useMemo(
    () => selectTokens(catalog, { filter, type, tier }),
    [catalog, filter, type, tier],
  );
  const tokens = useMemo(() => {
    const drawable = selected.filter((token) => subject.types?.includes(token.type) ?? true);
    const picked = subject.pick?.(drawable, { filter, type }) ?? drawable;
    if (sortBy || !subject.order) return sortTokens(picked, sortBy, sortDir);
    const ordered = subject.order(picked);
    return sortDir === 'desc' ? ordered.toReversed() : ordered;
  }, [selected, subject, filter, type, sortBy, sortDir]);
  const index = useMemo(() => searchIndex(tokens, format, catalog), [catalog, tokens, format]);
  const found = useSearch(index, query, searchable);
  const pages = useMemo(() => subject.paginate(found), [subject, found]);
  // Another theme may have fewer tokens.
  const current = Math.min(page, pages.length - 1);
  const shown = pages[current];

  function go(place: { query: string; page: number }) {
    remember(memory, place);
    setPlace(place);
  }

  function turn(to: number) {
    go({ query, page: to });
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
    if (tokens.length) {
      return (
        <EmptyState icon="search" heading={`No tokens match “${query.trim()}”`}>
          Try fewer words, or part of a name, a value or a description.
        </EmptyState>
      );
    }
    const present = [...new Set(selected.map((token) => token.type))];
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
        ids={{ title: `${id}title`, caption: `${id}caption` }}
        count={showCount ? { shown: found.length, total: tokens.length } : undefined}
      >
        {searchable && (
          <SearchBox
            value={query}
            onChange={(text) => go({ query: text, page: 0 })}
            placeholder={props.searchPlaceholder}
          />
        )}
        {shown && controls}
      </BlockHeader>
      <div
        ref={list}
        className="tks-exhibits"
        role="group"
        aria-labelledby={title ? `${id}title` : undefined}
        aria-describedby={caption ? `${id}caption` : undefined}
      >
        {shown ? children({ catalog, tokens: shown, open }) : nothing()}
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
