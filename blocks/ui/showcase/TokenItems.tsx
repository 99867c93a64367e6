import React, { type MouseEvent, type ReactNode } from 'react';
import { codeName, codeUse } from '../../../src/tokens/values.ts';
import { keyOf, type ShownToken } from '../../data/catalog.ts';
import { CopyButton } from '../controls/CopyButton.tsx';
import { Badge } from '../frame/Badge.tsx';
import { Breakable } from '../frame/Breakable.tsx';
import { StabilityCell } from '../table/cells.tsx';
import { ValueText } from '../values/ValueText.tsx';
import type { Page } from './showcase-props.ts';

/** A click anywhere on an item opens it, unless it was for a control or selected some text. */
export function selectionProps({ open }: Page, token: ShownToken) {
  const onClick = ({ target, currentTarget }: MouseEvent) => {
    if (!(target instanceof Element) || target.closest('button, a, input, select, textarea'))
      return;
    const selection = getSelection();
    if (selection?.type === 'Range' && currentTarget.contains(selection.anchorNode)) return;
    // So that the focus has somewhere to return to when the detail closes.
    currentTarget.querySelector<HTMLElement>('.tks-open')?.focus({ preventScroll: true });
    open?.(token);
  };
  return { 'data-key': keyOf(token), ...(open && { 'data-opens': '', onClick }) };
}

interface TokenItemsProps {
  page: Page;
  layout: 'cards' | 'tiles' | 'rows' | 'specimens';
  draw: (token: ShownToken) => ReactNode;
  /** Shown in place of a value that is too long to read. A click still copies all of it. */
  abridge?: (token: ShownToken) => string | undefined;
  /** Said after the value. */
  note?: (token: ShownToken) => string | undefined;
}

/** Tokens with their drawing, name, value and description. */
export function TokenItems({ page, layout, draw, abridge, note }: TokenItemsProps) {
  const { catalog, tokens, open } = page;

  function valueOf(token: ShownToken) {
    const short = abridge?.(token);
    return short && token.value ? (
      <CopyButton text={token.value}>{short}</CopyButton>
    ) : (
      <ValueText token={token} />
    );
  }

  return (
    <ul className="tks-items" data-layout={layout}>
      {tokens.map((token) => (
        <li key={keyOf(token)} className="tks-item" {...selectionProps(page, token)}>
          <div className="tks-item-name">
            <span>
              {open && (
                <button
                  type="button"
                  className="tks-open tks-mono"
                  data-deprecated={token.deprecated ? '' : undefined}
                  onClick={() => open(token)}
                >
                  <Breakable text={codeName(token)} />
                </button>
              )}
              <CopyButton text={codeUse(token)}>{open ? undefined : codeName(token)}</CopyButton>
            </span>
            <span className="tks-item-flags">
              {token.deprecated && <Badge tone="danger">deprecated</Badge>}
              {token.stability !== 'stable' && (
                <StabilityCell catalog={catalog} token={token} selectable />
              )}
            </span>
          </div>
          <div className="tks-item-value">
            {valueOf(token)}
            {note && <span className="tks-item-note">{note(token)}</span>}
          </div>
          <div className="tks-item-drawing">{draw(token)}</div>
          {token.description && <div className="tks-item-text">{token.description}</div>}
        </li>
      ))}
    </ul>
  );
}
