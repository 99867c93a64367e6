import React, { Fragment, useMemo } from 'react';
import { countedOnPage } from '../../../src/text/count.ts';
import { placeOf } from '../../../src/tokens/checks.ts';
import type { Diagnostic } from '../../../src/tokens/model.ts';
import { useCatalog } from '../../data/use-catalog.ts';
import { CopyButton } from '../controls/CopyButton.tsx';
import { EditorLink } from '../controls/EditorLink.tsx';
import { Breakable } from '../frame/Breakable.tsx';
import { Icon } from '../frame/Icon.tsx';
import type { Memory } from '../hooks/use-remount-memory.ts';
import { useVirtualRows } from '../hooks/use-virtual-rows.ts';
import { FollowContext, LinkedText } from '../sheet/TokenLink.tsx';
import { useOpenToken } from '../sheet/use-open-token.ts';
import { rowsOf, type Severity } from './rows.ts';

const MOST_ROWS_IN_FULL = 60;

export function SeverityIcon({ severity }: { severity: Severity | 'healthy' }) {
  return (
    <span className="tks-severity" data-severity={severity}>
      <Icon name={severity} />
    </span>
  );
}

interface DiagnosticListProps {
  diagnostics: readonly Diagnostic[];
  memory: Memory;
  /** The list goes back to its top when this changes. */
  resetOn?: string;
}

export function DiagnosticList({ diagnostics, memory, resetOn = '' }: DiagnosticListProps) {
  const catalog = useCatalog();
  const open = useOpenToken();
  const rows = useMemo(() => rowsOf(diagnostics), [diagnostics]);
  const { placed, endGap, measure, scrollerProps } = useVirtualRows({
    rows,
    enabled: rows.length > MOST_ROWS_IN_FULL,
    estimatedHeight: 62,
    memory,
    resetOn,
  });
  function follow(path: string) {
    const token = catalog?.find(path);
    if (token) open(token);
  }
  return (
    <FollowContext.Provider value={follow}>
      <div
        className="tks-diagnostics tks-pane"
        role="list"
        aria-label="Diagnostics"
        tabIndex={0}
        {...scrollerProps}
      >
        {placed.map(({ row: { key, group, diagnostic }, index, gap }) => (
          <Fragment key={key}>
            {gap > 0 && <div style={{ height: gap }} />}
            <div
              ref={measure}
              className={diagnostic ? 'tks-diagnostic' : 'tks-diagnostic-file'}
              role="listitem"
              aria-posinset={index + 1}
              aria-setsize={rows.length}
              data-index={index}
              data-key={key}
            >
              {diagnostic ? (
                <>
                  <SeverityIcon severity={group.severity} />
                  <div>
                    {catalog && <LinkedText text={diagnostic.message} catalog={catalog} />}
                    <div className="tks-diagnostic-place">
                      {diagnostic.file && (
                        <CopyButton text={placeOf(diagnostic)}>{placeOf(diagnostic)}</CopyButton>
                      )}
                      {diagnostic.file && (
                        <EditorLink target={diagnostic} name={placeOf(diagnostic)}>
                          Open
                        </EditorLink>
                      )}
                      <span>{diagnostic.code}</span>
                    </div>
                  </div>
                </>
              ) : (
                <>
                  <span className="tks-mono">
                    <Breakable text={group.file || 'Project'} />
                  </span>{' '}
                  <span className="tks-muted">
                    {countedOnPage(group.members.length, group.severity)}
                  </span>
                </>
              )}
            </div>
          </Fragment>
        ))}
        {endGap > 0 && <div style={{ height: endGap }} />}
      </div>
    </FollowContext.Provider>
  );
}
