import React from 'react';
import type { Catalog } from '../data/catalog.ts';
import type { TokenEntry } from '../data/entry.ts';
import { useCatalog } from '../data/use-catalog.ts';
import { SearchBox } from '../ui/controls/SearchBox.tsx';
import { SearchNote } from '../ui/controls/SearchNote.tsx';
import { RememberingBlock } from '../ui/frame/Block.tsx';
import { BlockHeader, type HeaderProps, useLabels } from '../ui/frame/BlockHeader.tsx';
import { NothingFound } from '../ui/frame/NothingFound.tsx';
import { NoTokens } from '../ui/frame/NoTokens.tsx';
import type { Memory } from '../ui/hooks/use-remount-memory.ts';
import { RolePreview } from '../ui/previews/RolePreview.tsx';
import { useOpenToken } from '../ui/sheet/use-open-token.ts';
import { EmptyTree } from '../ui/tree/EmptyTree.tsx';
import { Tree } from '../ui/tree/Tree.tsx';
import { type TreeSelection, useFoundTokens } from '../ui/tree/use-found-tokens.ts';
import { PlainValue } from '../ui/values/ValueText.tsx';

export interface TokenNavigatorProps extends TreeSelection, HeaderProps {
  /** How many levels of groups start open: 0 for none, `Infinity` for all. @default 1 */
  initiallyExpanded?: number;
  /** @default true */
  searchable?: boolean;
  /** Called when a token is selected by click or key, in place of opening its detail. */
  onSelect?: (token: TokenEntry) => void;
}

/**
 * The project's tokens as a searchable tree, with counts and previews.
 *
 * @example
 * <TokenNavigator root="color" initiallyExpanded={2} />
 */
export function TokenNavigator(props: TokenNavigatorProps) {
  const signature = [props.root, props.filter, props.type, props.tier, props.category];
  const catalog = useCatalog();
  return (
    <RememberingBlock name="TokenNavigator" className={props.className} signature={signature}>
      {(memory) =>
        catalog ? (
          <NavigatorContent {...props} catalog={catalog} memory={memory} />
        ) : (
          <NoTokens catalog={catalog} selection={props} />
        )
      }
    </RememberingBlock>
  );
}

function NavigatorContent(props: TokenNavigatorProps & { catalog: Catalog; memory: Memory }) {
  const { catalog, memory, title, caption, searchable = true, initiallyExpanded = 1 } = props;
  const labels = useLabels(props);

  const open = useOpenToken(props.onSelect);
  const { tokens, groupOf, found, result, query, setQuery } = useFoundTokens(
    catalog,
    props,
    memory,
    searchable,
  );
  if (!tokens.length) return <EmptyTree catalog={catalog} selection={props} />;
  return (
    <>
      <BlockHeader
        title={title}
        caption={caption}
        labels={labels}
        count={{ shown: result.tokens.length, total: tokens.length }}
      >
        {searchable && <SearchBox value={query} onChange={setQuery} />}
      </BlockHeader>
      <SearchNote result={result} />
      {found.length ? (
        <Tree
          tokens={found}
          root={props.root}
          groupOf={groupOf}
          query={query}
          levels={initiallyExpanded}
          memory={memory}
          rowHeight={36}
          labelledBy={labels.labelledBy}
          onToken={open}
          extras={(token) => (
            <>
              <span className="tks-node-value tks-mono">
                <PlainValue token={token} />
              </span>
              <span className="tks-node-preview" aria-hidden="true">
                <RolePreview catalog={catalog} token={token} />
              </span>
            </>
          )}
        />
      ) : (
        <NothingFound query={query} isSearching={!result.isComplete} />
      )}
    </>
  );
}
