import React, { useRef } from 'react';
import { useTokenscopeData } from '../../src/react/internal.ts';
import type { BlockPath } from '../../src/tokens/model.ts';
import type { Catalog } from '../data/catalog.ts';
import { useCatalog } from '../data/use-catalog.ts';
import { SearchBox } from '../ui/controls/SearchBox.tsx';
import { SearchNote } from '../ui/controls/SearchNote.tsx';
import { useFilters } from '../ui/controls/use-filters.tsx';
import { DiagnosticList } from '../ui/diagnostics/DiagnosticList.tsx';
import { RememberingBlock } from '../ui/frame/Block.tsx';
import { BlockHeader, type HeaderProps } from '../ui/frame/BlockHeader.tsx';
import { NothingFound } from '../ui/frame/NothingFound.tsx';
import { NoTokens } from '../ui/frame/NoTokens.tsx';
import { type Memory, partOf, useRemembered } from '../ui/hooks/use-remount-memory.ts';
import { useLinkedToken } from '../ui/sheet/use-linked-token.ts';
import { OpenTokenContext } from '../ui/sheet/use-open-token.ts';
import { EmptyTree } from '../ui/tree/EmptyTree.tsx';
import { type TreeSelection, useFoundTokens } from '../ui/tree/use-found-tokens.ts';
import { Health } from './Health.tsx';
import { Panes } from './Panes.tsx';
import css from './explorer.css?inline';

export interface TokenExplorerProps extends TreeSelection, HeaderProps {
  /** How many levels of the tree start open. @default 0 */
  initiallyExpanded?: number;
  /** The token whose detail is shown at first. @default the first one listed */
  initialPath?: BlockPath;
}

/**
 * A whole token page in one line: diagnostics, a tree, a table and the selected token's detail.
 *
 * @example
 * <TokenExplorer />
 */
export function TokenExplorer(props: TokenExplorerProps) {
  const signature = [
    props.root,
    props.filter,
    props.type,
    props.tier,
    props.category,
    props.initialPath,
  ];
  const catalog = useCatalog();
  return (
    <RememberingBlock
      name="TokenExplorer"
      styles={css}
      className={props.className}
      signature={signature}
    >
      {(memory) =>
        catalog ? (
          <ExplorerContent {...props} catalog={catalog} memory={memory} />
        ) : (
          <NoTokens catalog={catalog} selection={props} />
        )
      }
    </RememberingBlock>
  );
}

function ExplorerContent(props: TokenExplorerProps & { catalog: Catalog; memory: Memory }) {
  const { catalog, memory, title, caption, root = '', initialPath, initiallyExpanded = 0 } = props;
  const diagnostics = useTokenscopeData()?.diagnostics ?? [];
  const { tokens, groupOf, result, query, setQuery, ...search } = useFoundTokens(
    catalog,
    props,
    memory,
  );
  const filters = useFilters(catalog, memory, tokens, result.tokens);
  const found = filters.key ? filters.filtered : search.found;
  const [trail, showTrail] = useRemembered(memory, 'trail');
  const [group = root, setGroup] = useRemembered(memory, 'group');
  // An error means that tokens are missing from the panes, so it is shown unasked.
  const hasErrors = diagnostics.some(({ severity }) => severity === 'error');
  const [showsDiagnostics = hasErrors || !tokens.length, setShowsDiagnostics] = useRemembered(
    memory,
    'showsDiagnostics',
  );

  const frame = useRef<HTMLDivElement>(null);
  const link = useLinkedToken('explorer', (linked, isArrival) => {
    if (linked === undefined) return showTrail(undefined);
    const path = catalog.find(linked)?.path ?? linked;
    // Back from a token that was reached by a link in the detail also shortens the detail's own way back.
    showTrail(trail?.at(-2) === path ? trail.slice(0, -1) : [path]);
    if (!isArrival) return undefined;
    setGroup(tokens.some((token) => token.path === path) ? groupOf(path) || undefined : undefined);
    return frame.current?.scrollIntoView({ block: 'nearest' });
  });

  function setTrail(next: readonly string[] | undefined) {
    showTrail(next);
    link(next?.at(-1));
  }

  function find(text: string) {
    // A new search looks everywhere; the tree can then narrow it.
    if (!query) setGroup(undefined);
    setQuery(text);
  }

  return (
    <OpenTokenContext.Provider value={(path) => setTrail([path])}>
      <BlockHeader title={title} caption={caption} />
      <div className="tks-explorer" ref={frame}>
        <div className="tks-explorer-bar">
          <div className="tks-finder">
            <SearchBox value={query} onChange={find} placeholder="Search by name or value" />
            {filters.button}
          </div>
          <Health
            diagnostics={diagnostics}
            expanded={showsDiagnostics}
            onToggle={setShowsDiagnostics}
          />
        </div>
        {filters.panel}
        <SearchNote result={result} />
        {showsDiagnostics && diagnostics.length > 0 && (
          <DiagnosticList diagnostics={diagnostics} memory={partOf(memory, 'diagnostics')} />
        )}
        {!tokens.length && <EmptyTree catalog={catalog} selection={props} />}
        {tokens.length > 0 && !found.length && (
          <NothingFound
            query={query}
            isSearching={!result.isComplete}
            onClearFilters={result.tokens.length ? filters.clear : undefined}
          />
        )}
        {found.length > 0 && (
          <Panes
            filtersKey={filters.key}
            {...{ catalog, memory, root, groupOf, query, group, trail, initialPath }}
            tokens={found}
            levels={initiallyExpanded}
            onGroup={setGroup}
            onTrail={setTrail}
          />
        )}
      </div>
    </OpenTokenContext.Provider>
  );
}
