import React from 'react';
import { printValue } from '../../../src/tokens/values.ts';
import type { ShownToken } from '../../data/catalog.ts';
import { CopyButton } from '../controls/CopyButton.tsx';
import { Icon } from '../frame/Icon.tsx';
import { usePrintFormat } from './use-print-format.ts';

const OUT_OF_GAMUT =
  'Outside sRGB, so it is shown as rgb() with channels beyond 0–255. The oklch format holds it exactly.';

/** Stands where a value would. */
export function Absent({ label }: { label: string }) {
  return (
    <span className="tks-muted" role="img" aria-label={label} title={label}>
      —
    </span>
  );
}

/** A token's value in the chosen colour format; a click copies it. */
export function ValueText({ token, chip }: { token: ShownToken | undefined; chip?: boolean }) {
  const format = usePrintFormat();
  const printed = token && printValue(token, format);
  if (!printed) return <Absent label={token ? 'No value' : 'Not defined in this context'} />;
  return (
    <span className="tks-value">
      {chip && token.type === 'color' && (
        <span className="tks-value-chip" style={{ backgroundColor: token.value }} />
      )}
      <CopyButton text={printed.text}>{printed.text}</CopyButton>
      {printed.outOfGamut && (
        <span className="tks-gamut" role="img" aria-label={OUT_OF_GAMUT} title={OUT_OF_GAMUT}>
          <Icon name="warning" />
        </span>
      )}
    </span>
  );
}

/** The token that this one is an alias of, if it is one. */
export function AliasOf({
  token: { aliasChain },
  className = '',
}: {
  token: ShownToken;
  className?: string;
}) {
  if (aliasChain.length === 0) return null;
  return (
    <span className={`tks-alias ${className}`.trim()} title={`Alias of ${aliasChain.join(' → ')}`}>
      <Icon name="arrow" />
      {aliasChain[0]}
    </span>
  );
}
