import { own } from '../../../src/data/json.ts';

// CSS Easing Functions, "Cubic Bézier easing functions".
const KEYWORD_CURVES: Record<string, string> = {
  linear: 'cubic-bezier(0, 0, 1, 1)',
  ease: 'cubic-bezier(0.25, 0.1, 0.25, 1)',
  'ease-in': 'cubic-bezier(0.42, 0, 1, 1)',
  'ease-out': 'cubic-bezier(0, 0, 0.58, 1)',
  'ease-in-out': 'cubic-bezier(0.42, 0, 0.58, 1)',
};

/** The control points of the easing in `value`, which may be a whole transition. */
export function curveIn(value: string): [number, number, number, number] | undefined {
  const keyword = value
    .split(/[\s,]+/)
    .map((word) => own(KEYWORD_CURVES, word))
    .find(Boolean);
  const points =
    /cubic-bezier\(([^)]*)\)/
      .exec(keyword ?? value)?.[1]
      ?.split(',')
      .map(Number) ?? [];
  const [x1 = NaN, y1 = NaN, x2 = NaN, y2 = NaN] = points;
  return points.length === 4 && !points.some(Number.isNaN) ? [x1, y1, x2, y2] : undefined;
}
