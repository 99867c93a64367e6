import React, { useState } from 'react';
import { countedOnPage } from '../../src/text/count.ts';
import type { ShownToken } from '../data/catalog.ts';
import { useCatalog } from '../data/use-catalog.ts';
import type { KnownUsage } from '../data/use-usage.ts';
import { Badge } from '../ui/frame/Badge.tsx';
import { PathText } from '../ui/frame/Breakable.tsx';
import { Icon } from '../ui/frame/Icon.tsx';
import { TokenThumbnail } from '../ui/previews/TokenThumbnail.tsx';
import { FollowContext } from '../ui/sheet/TokenLink.tsx';
import { useOpenToken } from '../ui/sheet/use-open-token.ts';
import { Uses } from '../ui/usage/Uses.tsx';
import { PlainValue } from '../ui/values/ValueText.tsx';

interface UsageRowProps {
  token: ShownToken;
  /** How many places surely use it, and how many use the first of the list. */
  uses: number;
  most: number;
  known: KnownUsage;
}

export function UsageRow({ token, uses, most, known }: UsageRowProps) {
  const catalog = useCatalog();
  const open = useOpenToken();
  const [isOpen, setOpen] = useState(false);
  const isUnused = known.usage.statusOf(token.path) === 'unused';
  function follow(path: string) {
    const other = catalog?.find(path);
    if (other) open(other);
  }
  return (
    <li>
      <div className="tks-usage-row">
        <TokenThumbnail token={{ ...token, value: token.value ?? '' }} />
        <span className="tks-usage-name">
          <button type="button" className="tks-select tks-mono" onClick={() => follow(token.path)}>
            <PathText path={token.path} />
          </button>
          {token.deprecated && <Badge tone="danger">deprecated</Badge>}
        </span>
        {isUnused ? (
          <span className="tks-usage-value tks-mono tks-muted">
            <PlainValue token={token} />
          </span>
        ) : (
          <button
            type="button"
            className="tks-usage-count"
            aria-expanded={isOpen}
            onClick={() => setOpen(!isOpen)}
          >
            {uses > 0 && (
              <span className="tks-usage-bar">
                <span style={{ width: `${(100 * uses) / most}%` }} />
              </span>
            )}
            <span>{uses > 0 ? countedOnPage(uses, 'use') : 'Where'}</span>
            <Icon name="chevron" />
          </button>
        )}
      </div>
      {isOpen && (
        <FollowContext.Provider value={follow}>
          <Uses known={known} path={token.path} />
        </FollowContext.Provider>
      )}
    </li>
  );
}
