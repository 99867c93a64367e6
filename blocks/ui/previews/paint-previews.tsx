import React from 'react';
import { isJsonObject } from '../../../src/data/json.ts';
import { lengthText } from './length-text.ts';
import type { PreviewProps } from './preview-props.ts';

/** Shows both values of a colour that differs between light and dark. */
export function PairChip({ entry }: Pick<PreviewProps, 'entry'>) {
  if (!entry.isPaired) return null;
  const light = entry.valueLight ?? entry.hexLight;
  const dark = entry.valueDark ?? entry.hexDark;
  const halves = `linear-gradient(135deg, ${light ?? 'transparent'} 50%, ${dark ?? 'transparent'} 50%)`;
  return (
    <span
      className="tks-pair"
      role="img"
      aria-label="Differs between light and dark"
      title="Differs between light and dark"
      style={{ backgroundImage: halves }}
    />
  );
}

export function ColorPreview({ entry, paint }: PreviewProps) {
  return (
    <span className="tks-tile tks-color">
      <span className="tks-tile-paint" style={{ backgroundColor: paint }} />
      <PairChip entry={entry} />
    </span>
  );
}

export function GradientPreview({ paint }: PreviewProps) {
  return (
    <span className="tks-tile tks-gradient">
      <span className="tks-tile-paint" style={{ backgroundImage: paint }} />
    </span>
  );
}

export function BorderPreview({ paint }: PreviewProps) {
  return <span className="tks-box" style={{ border: paint }} />;
}

export function ShadowPreview({ paint }: PreviewProps) {
  return <span className="tks-box tks-shadow" style={{ boxShadow: paint }} />;
}

export function StrokeStylePreview({ token: { raw }, paint, size }: PreviewProps) {
  if (!isJsonObject(raw) || !Array.isArray(raw.dashArray)) {
    return (
      <span
        className="tks-stroke"
        style={size === 'large' ? { border: `3px ${paint}` } : { borderTop: `3px ${paint}` }}
      />
    );
  }
  // CSS borders cannot take a dash pattern, so the variable only says "dashed".
  const strokeDasharray = raw.dashArray.map(lengthText).join(' ');
  const strokeLinecap = raw.lineCap === 'round' || raw.lineCap === 'square' ? raw.lineCap : 'butt';
  const style = { strokeDasharray, strokeLinecap } as const;
  return (
    <svg className="tks-dashes" aria-hidden="true">
      {size === 'large' ? (
        <rect width="100%" height="100%" rx="11" style={style} />
      ) : (
        <line x1="2" x2="100%" y1="50%" y2="50%" style={style} />
      )}
    </svg>
  );
}
