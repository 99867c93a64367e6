import React from 'react';
import { cssVar } from '../../src/tokens/css-text.ts';
import { Badge } from '../frame/Badge.tsx';
import { Icon } from '../frame/Icon.tsx';
import { magnitudeOf } from '../values/magnitude.ts';
import type { PreviewProps, StyleWithVariables } from './preview-props.ts';

/** The largest font, in px, that a row has room for. */
const ROW_FONT_SIZE = 22;

export function DimensionPreview({ token, paint }: PreviewProps) {
  return (
    <span className="tks-dimension">
      <span className="tks-bar" style={{ width: `max(${paint}, -1 * ${paint})` }} />
      <span className="tks-preview-label">{token.value}</span>
    </span>
  );
}

export function NumberPreview({ token }: PreviewProps) {
  const isDelta = /(?:^|[-_.])delta(?:$|[-_.])/i.test(`${token.variable}.${token.path}`);
  return (
    <span className="tks-chip">
      {isDelta && 'Δ '}
      {token.value ?? '—'}
    </span>
  );
}

export function FontFamilyPreview({ paint }: PreviewProps) {
  return (
    <span className="tks-glyphs" style={{ fontFamily: paint }}>
      Ag
    </span>
  );
}

export function FontWeightPreview({ paint }: PreviewProps) {
  return (
    <span className="tks-glyphs" style={{ fontWeight: paint }}>
      Ag
    </span>
  );
}

export function TypographyPreview({ token, paint, size }: PreviewProps) {
  const fontSize = magnitudeOf(/[\d.]+(?:px|r?em|pt)\b/.exec(token.value ?? '')?.[0] ?? '') ?? 0;
  const style: StyleWithVariables = {
    '--tks-font': paint,
    letterSpacing: cssVar(`${token.variable}-letter-spacing`, 'normal'),
    zoom: size === 'small' && fontSize > ROW_FONT_SIZE ? ROW_FONT_SIZE / fontSize : undefined,
  };
  return (
    <span className="tks-typography" style={style}>
      Aa Bb 123
    </span>
  );
}

/** For types that DTCG does not define. */
export function TextPreview({ token }: PreviewProps) {
  return <span className="tks-chip">{token.value ?? '—'}</span>;
}

/** For a derived token that states no value. */
export function DerivedPreview({ entry }: PreviewProps) {
  return (
    <span className="tks-derived">
      {entry.derivedFrom && (
        <span className="tks-preview-label">
          <Icon name="arrow" />
          {entry.derivedFrom}
        </span>
      )}
      <Badge>{entry.derivation ?? 'derived'}</Badge>
    </span>
  );
}
