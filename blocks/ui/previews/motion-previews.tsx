import React, { useEffect, useState } from 'react';
import { round } from '../../../src/color/format.ts';
import { magnitudeOf } from '../../../src/tokens/values.ts';
import { curveIn } from './curve.ts';
import type { PreviewProps, StyleWithVariables } from './preview-props.ts';
import { TextPreview } from './text-previews.tsx';

const REST_MS = 900;

export function DurationPreview({ token: { value = '—' } }: PreviewProps) {
  const ms = magnitudeOf(value);
  return <span className="tks-chip">{ms === undefined ? value : `${round(ms, 3)}ms`}</span>;
}

export function CubicBezierPreview(props: PreviewProps) {
  const points = curveIn(props.token.value ?? '');
  if (!points) return <TextPreview {...props} />;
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
