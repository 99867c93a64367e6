import React, { memo } from 'react';
import { codeName, codeUse } from '../../../src/tokens/values.ts';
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

/** The descriptors of the token's `@property` rule, if it has one. */
export function registrationOf(entry: TokenEntry): string | undefined {
  if (!entry.registered) return undefined;
  const { syntax, inherits, initialValue } = entry;
  const descriptors = Object.entries({ syntax, inherits, 'initial-value': initialValue });
  return descriptors
    .flatMap(([name, value]) => (value === null || value === undefined ? [] : `${name}: ${value}`))
    .join('; ');
}

export function RegisteredBadge({ registration }: { registration?: string }) {
  return registration === undefined ? null : <Badge title={registration}>@property</Badge>;
}

/** The `token` column. */
export function TokenCell({ catalog, token, selectable }: CellProps) {
  const entry = catalog.entryOf(token);
  const { deprecated } = token;
  const name = codeName(token);
  // Tokens that are in no named set have a file name that says nothing.
  const output = entry.cssOutputFile !== 'sets.tokens.css' && entry.cssOutputFile;
  const facts = [entry.id, entry.type, entry.tier, output, entry.cssSelector];
  return (
    <>
      <span className="tks-name" data-deprecated={deprecated ? '' : undefined}>
        {selectable && (
          <button type="button" className="tks-select tks-mono" data-selects="">
            {name}
          </button>
        )}
        <CopyButton text={codeUse(token)}>{selectable ? undefined : name}</CopyButton>
        {deprecated && <Badge tone="danger">deprecated</Badge>}
        <RegisteredBadge registration={registrationOf(entry)} />
      </span>
      <span className="tks-detail" title={token.description}>
        {facts.filter(Boolean).join('\u00a0· ')}
      </span>
      {typeof deprecated === 'string' && <span className="tks-detail">{deprecated}</span>}
    </>
  );
}

const Value = memo(function Value({ token, axes }: { token: ShownToken; axes: string }) {
  return (
    <>
      <ValueText token={token} />
      <span className="tks-detail tks-origin">
        <AliasOf token={token} />
        {axes && <em>varies by {axes}</em>}
      </span>
    </>
  );
});

export function ValueCell({
  catalog,
  token,
  showsAxes = true,
}: CellProps & { showsAxes?: boolean }) {
  return <Value token={token} axes={showsAxes ? catalog.variesBy(token).join(', ') : ''} />;
}

export function StabilityCell({ token: { stability } }: CellProps) {
  // Most tokens are stable, so only the others call for attention.
  if (stability === 'stable') return <span className="tks-muted">stable</span>;
  return <Badge tone={STABILITY_TONES[stability]}>{stability}</Badge>;
}
