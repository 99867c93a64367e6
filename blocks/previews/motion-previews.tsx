import React, { useEffect, useState } from 'react';
import { round } from '../../src/color/format.ts';
import { own } from '../../src/tokens/theme.ts';
import { magnitudeOf } from '../values/magnitude.ts';
import type { PreviewProps, StyleWithVariables } from './preview-props.ts';
import { TextPreview } from './text-previews.tsx';

// CSS Easing Functions, "Cubic Bézier easing functions".
const KEYWORD_CURVES: Record<string, string> = {
  linear: 'cubic-bezier(0, 0, 1, 1)',
  ease: 'cubic-bezier(0.25, 0.1, 0.25, 1)',
  'ease-in': 'cubic-bezier(0.42, 0, 1, 1)',
  'ease-out': 'cubic-bezier(0, 0, 0.58, 1)',
  'ease-in-out': 'cubic-bezier(0.42, 0, 0.58, 1)',
};

const REST_MS = 900;

export function DurationPreview({ token: { value = '—' } }: PreviewProps) {
  const ms = magnitudeOf(value);
  return <span className="tks-chip">{ms === undefined ? value : `${round(ms, 3)}ms`}</span>;
}

export function CubicBezierPreview(props: PreviewProps) {
  const value = props.token.value?.trim() ?? '';
  const curve = /^cubic-bezier\((.*)\)$/.exec(own(KEYWORD_CURVES, value) ?? value);
  const points = curve?.[1]?.split(',').map(Number) ?? [];
  if (points.length !== 4 || points.some(Number.isNaN)) return <TextPreview {...props} />;
  return (
    <svg className="tks-curve" viewBox="-0.2 -0.2 1.4 1.4" aria-hidden="true">
      <path d={`M0 0C${points.join(' ')} 1 1`} transform="matrix(1 0 0 -1 0 1)" />
    </svg>
  );
}

export function TransitionPreview({ token: { value = '' }, paint }: PreviewProps) {
  const [atEnd, setAtEnd] = useState(false);
  useEffect(() => {
    const times = value.match(/[\d.]+m?s\b/g) ?? [];
    const period = times.reduce((sum, time) => sum + (magnitudeOf(time) ?? 0), REST_MS);
    const timer = setInterval(() => setAtEnd((was) => !was), period);
    return () => clearInterval(timer);
  }, [value]);
  const style: StyleWithVariables = { '--tks-transition': paint };
  return (
    <span className="tks-transition">
      <span className="tks-track" data-at-end={atEnd || undefined} style={style} />
      <span className="tks-preview-label">{value}</span>
    </span>
  );
}
