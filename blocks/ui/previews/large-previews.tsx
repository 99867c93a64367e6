import React, { type ComponentType } from 'react';
import { round } from '../../../src/color/format.ts';
import { magnitudeOf } from '../../../src/tokens/values.ts';
import { curveIn } from './curve.ts';
import { TransitionPreview } from './motion-previews.tsx';
import type { PreviewProps } from './preview-props.ts';
import { isFor } from './purpose.ts';
import { NumberPreview, TextPreview } from './text-previews.tsx';

export function RadiusPreview({ paint }: PreviewProps) {
  return <span className="tks-shape tks-corner" style={{ borderRadius: paint }} />;
}

function LargeDimension(props: PreviewProps) {
  const { token, paint } = props;
  if (isFor('radius', token)) return <RadiusPreview {...props} />;
  if (isFor('fontSize', token)) {
    return <span style={{ fontSize: `min(${paint}, 6rem)`, lineHeight: 1 }}>Ag</span>;
  }
  return (
    <span className="tks-figure">
      <span className="tks-measure" style={{ width: `max(${paint}, -1 * ${paint})` }} />
      <span className="tks-preview-label">{token.value}</span>
    </span>
  );
}

function LargeNumber(props: PreviewProps) {
  const { token, paint } = props;
  if (isFor('lineHeight', token)) {
    return (
      <span className="tks-leading" style={{ lineHeight: paint }}>
        {'Lines of text\nsit this far\nfrom each other'}
      </span>
    );
  }
  const amount = Number(token.value);
  // A change of opacity, or one counted in hundredths, would be drawn as something it is not.
  const isOpacity =
    isFor('opacity', token) && amount >= 0 && amount <= 1 && !/delta/i.test(token.path);
  if (!isOpacity) return <NumberPreview {...props} />;
  return (
    <span className="tks-tile">
      <span className="tks-tile-paint tks-opacity" style={{ opacity: paint }} />
    </span>
  );
}

function Specimen({ token, paint }: PreviewProps) {
  const style = token.type === 'fontFamily' ? { fontFamily: paint } : { fontWeight: paint };
  return (
    <span className="tks-figure" style={style}>
      <span className="tks-glyphs">Ag</span>
      <span className="tks-alphabet">ABCDEF abcdef 0123</span>
    </span>
  );
}

/** A dial, whose full turn is one second. */
function LargeDuration(props: PreviewProps) {
  const ms = magnitudeOf(props.token.value ?? '');
  if (ms === undefined) return <TextPreview {...props} />;
  return (
    <span className="tks-dial">
      <svg viewBox="0 0 96 96" aria-hidden="true">
        <circle cx="48" cy="48" r="44" />
        {ms > 0 && (
          <circle cx="48" cy="48" r="44" pathLength={1000} strokeDasharray={`${ms} 1000`} />
        )}
      </svg>
      {round(ms, 3)}ms
    </span>
  );
}

function LargeCurve(props: PreviewProps) {
  const points = curveIn(props.token.value ?? '');
  if (!points) return <TextPreview {...props} />;
  const [x1, y1, x2, y2] = points;
  // The handles of a curve that overshoots lie outside the unit square.
  const top = Math.max(1, y1, y2) + 0.06;
  const bottom = Math.min(0, y1, y2) - 0.06;
  return (
    <svg className="tks-plot" viewBox={`-0.06 ${-top} 1.12 ${top - bottom}`} aria-hidden="true">
      <g transform="scale(1 -1)">
        <rect width="1" height="1" />
        <path className="tks-plot-handles" d={`M0 0L${x1} ${y1}M1 1L${x2} ${y2}`} />
        <path className="tks-plot-curve" d={`M0 0C${points.join(' ')} 1 1`} />
        <path className="tks-plot-points" d={`M${x1} ${y1}h0M${x2} ${y2}h0`} />
      </g>
    </svg>
  );
}

function LargeTransition(props: PreviewProps) {
  return (
    <span className="tks-figure tks-timing">
      {curveIn(props.token.value ?? '') && <LargeCurve {...props} />}
      <TransitionPreview {...props} />
    </span>
  );
}

/** The types that have more to show when there is room. The others only grow. */
export const LARGE_PREVIEWS: Record<string, ComponentType<PreviewProps>> = {
  dimension: LargeDimension,
  number: LargeNumber,
  fontFamily: Specimen,
  fontWeight: Specimen,
  duration: LargeDuration,
  cubicBezier: LargeCurve,
  transition: LargeTransition,
};
