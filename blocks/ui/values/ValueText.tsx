import React from 'react';
import { OUT_OF_GAMUT, printValue, shortPath } from '../../../src/tokens/values.ts';
import type { ShownToken } from '../../data/catalog.ts';
import { CopyButton } from '../controls/CopyButton.tsx';
import { PathText } from '../frame/Breakable.tsx';
import { Icon } from '../frame/Icon.tsx';
import { usePrintFormat } from './use-print-format.ts';

/** An image that a value spells out is no reading matter. Its preview shows it, and a copy is whole. */
const shortened = (text: string) =>
  text.length > 48 && /^[^<]{0,12}(data:image|<svg)/.test(text) ? `${text.slice(0, 40)}…` : text;

function GamutMark() {
  return (
    <span className="tks-gamut" role="img" aria-label={OUT_OF_GAMUT} title={OUT_OF_GAMUT}>
      <Icon name="warning" />
    </span>
  );
}

/** A token's value as text alone, for a row that is itself a control. */
export function PlainValue({ token }: { token: ShownToken }) {
  const printed = printValue(token, usePrintFormat());
  return (
    <>
      {printed?.outOfGamut && <GamutMark />}
      {printed && shortened(printed.text)}
    </>
  );
}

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
      <CopyButton text={printed.text}>{shortened(printed.text)}</CopyButton>
      {printed.outOfGamut && <GamutMark />}
    </span>
  );
}

/** The token that this one is an alias of, if it is one. */
export function AliasOf({
  token: { aliasChain, passed },
  className = '',
}: {
  token: ShownToken;
  className?: string;
}) {
  if (aliasChain.length === 0) return null;
  return (
    <span
      className={`tks-alias ${className}`.trim()}
      title={`Alias of ${aliasChain.map(shortPath).join(' → ')}`}
    >
      <Icon name="arrow" />
      <span>{passed ? aliasChain[0] : <PathText path={aliasChain[0] ?? ''} />}</span>
    </span>
  );
}
