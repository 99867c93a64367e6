import React from 'react';
import { cssVar } from '../../../src/text/css-text.ts';
import { Badge } from '../frame/Badge.tsx';
import { Icon } from '../frame/Icon.tsx';
import { fontSizeOf, letterSpacingOf } from './font-parts.ts';
import type { PreviewProps, StyleWithVariables } from './preview-props.ts';

/** The largest font, in px, that a row and a card have room for. */
const LARGEST_FONT = { small: 22, large: 40 };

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

/** For an element of the class `tks-typography`. The `font` shorthand has no letter spacing. */
export function typographyStyle({ token, paint }: PreviewProps): StyleWithVariables {
  const letterSpacing = cssVar(
    `${token.variable}-letter-spacing`,
    letterSpacingOf(token) ?? 'normal',
  );
  return { '--tks-font': paint, letterSpacing };
}

export function TypographyPreview(props: PreviewProps) {
  const fontSize = fontSizeOf(props.token);
  const limit = LARGEST_FONT[props.size];
  const style = {
    ...typographyStyle(props),
    zoom: fontSize > limit ? limit / fontSize : undefined,
  };
  return (
    <span className="tks-typography" style={style}>
      Aa Bb 123
    </span>
  );
}

/** For types that DTCG does not define. */
export function TextPreview({ token }: PreviewProps) {
  return (
    <span className="tks-chip" data-text="">
      {token.value ?? '—'}
    </span>
  );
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
