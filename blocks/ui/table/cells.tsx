import React from 'react';
import { cssVar } from '../../../src/text/css-text.ts';
import type { Catalog, ShownToken } from '../../data/catalog.ts';
import type { TokenEntry } from '../../data/entry.ts';
import { CopyButton } from '../controls/CopyButton.tsx';
import { Badge, STABILITY_TONES } from '../frame/Badge.tsx';
import { AliasOf, ValueText } from '../values/ValueText.tsx';

export interface CellProps {
  catalog: Catalog;
  token: ShownToken;
  /** Whether a click on the row selects it. */
  selectable: boolean;
}

function registrationOf({ syntax, inherits, initialValue }: TokenEntry): string {
  const descriptors = Object.entries({ syntax, inherits, 'initial-value': initialValue });
  return descriptors
    .flatMap(([name, value]) => (value === null || value === undefined ? [] : `${name}: ${value}`))
    .join('; ');
}

export function RegisteredBadge({ entry }: { entry: TokenEntry }) {
  return entry.registered ? <Badge title={registrationOf(entry)}>@property</Badge> : null;
}

/** The `token` column. */
export function TokenCell({ catalog, token, selectable }: CellProps) {
  const entry = catalog.entryOf(token);
  const { variable, deprecated } = token;
  const facts = [entry.id, entry.type, entry.tier, entry.cssOutputFile, entry.cssSelector];
  return (
    <>
      <span className="tks-name" data-deprecated={deprecated ? '' : undefined}>
        {selectable && (
          <button type="button" className="tks-select tks-mono" data-selects="">
            {variable}
          </button>
        )}
        <CopyButton text={cssVar(variable)}>{selectable ? undefined : variable}</CopyButton>
        {deprecated && <Badge tone="danger">deprecated</Badge>}
        <RegisteredBadge entry={entry} />
      </span>
      <span className="tks-detail" title={token.description}>
        {facts.filter(Boolean).join('\u00a0· ')}
      </span>
      {typeof deprecated === 'string' && <span className="tks-detail">{deprecated}</span>}
    </>
  );
}

export function ValueCell({
  catalog,
  token,
  showsAxes = true,
}: CellProps & { showsAxes?: boolean }) {
  const axes = showsAxes ? catalog.variesBy(token) : [];
  return (
    <>
      <ValueText token={token} />
      <span className="tks-detail tks-origin">
        <AliasOf token={token} />
        {axes.length > 0 && <em>varies by {axes.join(', ')}</em>}
      </span>
    </>
  );
}

export function StabilityCell({ token: { stability } }: CellProps) {
  // Most tokens are stable, so only the others call for attention.
  if (stability === 'stable') return <span className="tks-muted">stable</span>;
  return <Badge tone={STABILITY_TONES[stability]}>{stability}</Badge>;
}
