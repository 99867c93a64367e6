import React, { useLayoutEffect, useMemo, useRef } from 'react';
import {
  ActiveAxesContext,
  useActiveAxes,
  useTokenscopeData,
} from '../../../src/react/internal.ts';
import { getAmbient } from '../../../src/runtime/internal.ts';
import type { Theme } from '../../../src/tokens/model.ts';
import { contextsToSee, knownPath } from '../../../src/tokens/query.ts';
import { describeTheme } from '../../../src/tokens/themes.ts';
import { shortPath } from '../../../src/tokens/values.ts';
import { useCatalog } from '../../data/use-catalog.ts';
import { CopyButton } from '../controls/CopyButton.tsx';
import { Badge } from '../frame/Badge.tsx';
import { PathText } from '../frame/Breakable.tsx';
import { EmptyState } from '../frame/EmptyState.tsx';
import { Icon } from '../frame/Icon.tsx';
import { NoTokens } from '../frame/NoTokens.tsx';
import { UsedBy } from '../usage/Uses.tsx';
import { Aliases, Relations } from './relations.tsx';
import { Summary } from './Summary.tsx';
import { FollowContext } from './TokenLink.tsx';
import { Contexts, Parts, HowToUse, Values } from './value-sections.tsx';

export interface SheetProps {
  /** The paths opened so far. The last is shown, and the others are the way back. */
  trail: readonly string[];
  onTrail: (trail: readonly string[]) => void;
  onClose?: () => void;
  /** The axes in which the sheet's theme differs from the page around it. */
  pinned?: Theme;
}

/** All that is known of one token, whether in a drawer, an explorer or a block of its own. */
export function Sheet(props: SheetProps) {
  const system = useTokenscopeData();
  const around = useActiveAxes();
  const path = props.trail.at(-1) ?? '';
  // A token that this theme lacks is shown in the nearest one that has it.
  const [theme, change] = useMemo(() => {
    const needed = system && contextsToSee(system, knownPath(system, path), around);
    return [needed ? { ...around, ...needed } : around, needed];
  }, [system, path, around]);
  return (
    <ActiveAxesContext.Provider value={theme}>
      <SheetInTheme {...props} pinned={{ ...props.pinned, ...change }} />
    </ActiveAxesContext.Provider>
  );
}

function SheetInTheme({ trail, onTrail, onClose, pinned = {} }: SheetProps) {
  const system = useTokenscopeData();
  const theme = useActiveAxes();
  const catalog = useCatalog();
  const sheet = useRef<HTMLDivElement>(null);
  const heading = useRef<HTMLDivElement>(null);
  const path = trail.at(-1) ?? '';
  const previous = trail.map(shortPath).at(-2);

  useLayoutEffect(() => {
    if (path) sheet.current?.scrollTo(0, 0);
  }, [path]);

  function go(next: readonly string[]) {
    onTrail(next);
    // The control that was used is about to go, and would take the focus with it.
    heading.current?.focus();
  }

  if (!system || !catalog) return <NoTokens catalog={undefined} selection={{}} />;
  const token = system.tokenIn(knownPath(system, path), theme);
  const { address } = getAmbient();
  const subject = token && { system, theme, catalog, token };
  const isPinned = Object.keys(pinned).length > 0;
  return (
    <div className="tks-sheet tks-pane" ref={sheet}>
      <div className="tks-sheet-bar">
        {previous !== undefined && (
          <button
            type="button"
            className="tks-button"
            aria-label={`Back to ${previous}`}
            title={`Back to ${previous}`}
            onClick={() => go(trail.slice(0, -1))}
          >
            <Icon name="back" />
          </button>
        )}
        <div className="tks-sheet-name" role="heading" aria-level={2} tabIndex={-1} ref={heading}>
          <PathText path={path} />
        </div>
        {isPinned && <Badge tone="novel">{describeTheme(pinned)}</Badge>}
        {address && token && (
          <CopyButton
            text={() => address.of(shortPath(path))}
            label="a link to this token"
            icon="link"
          />
        )}
        {onClose && (
          <button
            type="button"
            className="tks-button tks-sheet-close"
            aria-label="Close"
            onClick={onClose}
          >
            <Icon name="close" />
          </button>
        )}
      </div>
      <FollowContext.Provider value={(next) => go(next === token?.path ? trail : [...trail, next])}>
        <div className="tks-sheet-body" key={path}>
          {subject ? (
            <>
              <Summary {...subject} scoped={isPinned} />
              <div className="tks-sheet-sections">
                <Values {...subject} />
                <Parts {...subject} />
                <Aliases {...subject} />
                <Contexts {...subject} />

                <HowToUse {...subject} />
              </div>
              <Relations {...subject} />
              <UsedBy {...subject} />
            </>
          ) : (
            <EmptyState icon="warning" heading="No token to show">
              {system.explainMissing(path)}
            </EmptyState>
          )}
        </div>
      </FollowContext.Provider>
    </div>
  );
}
