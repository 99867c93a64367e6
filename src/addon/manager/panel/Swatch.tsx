import React, { type CSSProperties } from 'react';
import { styled } from 'storybook/theming';
import type { Token } from '../../../tokens/model.ts';

const Tile = styled.span(({ theme }) => ({
  display: 'grid',
  flex: 'none',
  placeItems: 'center',
  width: 24,
  height: 24,
  overflow: 'hidden',
  borderRadius: 4,
  outline: `1px solid ${theme.appBorderColor}`,
  outlineOffset: -1,
  color: theme.textMutedColor,
  // Generated, so that the sample is no part of the row's text.
  '[data-text]::before': { content: 'attr(data-text)' },
}));

const CHECKS = 'repeating-conic-gradient(#ccc 0 25%, #fff 0 50%) 0 0 / 8px 8px';
const BOX = { boxSizing: 'border-box', width: 14, height: 14, borderRadius: 2 } as const;
const TEXT = { fontSize: 12, lineHeight: 1 };

interface Sample {
  style: CSSProperties;
  text?: string;
}

const fill = (image: string): Sample => ({
  style: { width: '100%', height: '100%', background: `${image}, ${CHECKS}` },
});
const label = (text: string) => (): Sample => ({ style: { ...TEXT, fontSize: 11 }, text });

const SAMPLES = new Map<string, (value: string) => Sample>(
  Object.entries({
    color: (value) => fill(`linear-gradient(${value}, ${value})`),
    gradient: (value) =>
      fill(value.includes('gradient(') ? value : `linear-gradient(90deg, ${value})`),
    dimension: (width) => ({
      style: { width, maxWidth: 18, height: 6, background: 'currentColor' },
    }),
    shadow: (boxShadow) => ({ style: { ...BOX, boxShadow } }),
    border: (border) => ({ style: { ...BOX, border } }),
    strokeStyle: (value) => ({ style: { width: 16, borderTop: `2px ${value}` } }),
    fontFamily: (fontFamily) => ({ style: { ...TEXT, fontFamily }, text: 'Ag' }),
    fontWeight: (fontWeight) => ({ style: { ...TEXT, fontWeight }, text: 'Ag' }),
    typography: (font) => ({ style: { font, ...TEXT }, text: 'Ag' }),
    number: label('#'),
    duration: label('ms'),
    transition: label('ms'),
    cubicBezier: label('ƒ'),
  } satisfies Record<string, (value: string) => Sample>),
);

/** Painted from the value, since the manager's page has none of the tokens' variables. */
export function Swatch({ token }: { token: Pick<Token, 'type' | 'value'> | undefined }) {
  const sample = token && SAMPLES.get(token.type)?.(token.value);
  return (
    <Tile aria-hidden="true">
      {/* A new element per value, or a changed `font` would reset the size set after it. */}
      {sample && <span key={token.value} style={sample.style} data-text={sample.text} />}
    </Tile>
  );
}
