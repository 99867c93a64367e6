import { converter } from 'culori';
import { printColor } from '../../../color/format.ts';
import { shownColor } from '../../../color/mix.ts';
import { cssColor } from '../../../color/parse.ts';
import { cached } from '../../../data/collections.ts';
import type { TokenLike } from '../../model.ts';
import { magnitudeOf } from '../../values/magnitude.ts';
import { colorKey, PRECISION } from '../../values/same-value.ts';

/** How far a token's value is from the one that is searched for: 0 for the same, and nothing if it is not near. */
export type Distance = (token: TokenLike) => number | undefined;

/** In OKLab: about two steps of a ramp's lightness. */
const NEAR_COLOR = 0.06;

const toOklab = converter('oklab');

const pointOf = /* @__PURE__ */ cached(({ type, value }: TokenLike) => {
  const color = type === 'color' && value !== undefined && shownColor(value);
  return color ? toOklab(color) : false;
});

function colorDistance(query: string): Distance | undefined {
  // Design tools copy a hex colour without its #. With no digit in it, it is more likely a word.
  const text = /^(?=.*\d)[\da-f]{6}$/.test(query) ? `#${query}` : query;
  const color = cssColor(text);
  if (!color) return undefined;
  const key = colorKey(printColor(text, 'hex').text, PRECISION.eightBit);
  const { l, a, b, alpha = 1 } = toOklab(color);
  return (token) => {
    const point = pointOf(token);
    if (!point) return undefined;
    const distance = Math.hypot(
      point.l - l,
      point.a - a,
      point.b - b,
      ((point.alpha ?? 1) - alpha) / 2,
    );
    if (
      distance < 0.01 &&
      colorKey(printColor(token.value ?? '', 'hex').text, PRECISION.eightBit) === key
    )
      return 0;
    // "red" is also a family's name, which the colours near #f00 would bury.
    return distance < NEAR_COLOR && !/^[a-z]+$/.test(query) ? distance + Number.EPSILON : undefined;
  };
}

const UNITS = { dimension: /\d(px|rem|pt)\b/, duration: /\dm?s\b/ };

const sizeOf = /* @__PURE__ */ cached(({ value = '' }: TokenLike) => magnitudeOf(value) ?? false);

function sizeDistance(query: string): Distance | undefined {
  const [type, unit] = Object.entries(UNITS).find(([, pattern]) => pattern.test(query)) ?? [];
  const size = unit && magnitudeOf(query);
  if (size === undefined) return undefined;
  return (token) => {
    const own = token.type === type && unit?.test(token.value ?? '') && sizeOf(token);
    return typeof own === 'number' && Math.abs(own - size) < 0.001 ? 0 : undefined;
  };
}

/** The measure for a query that is a colour, a length or a time, in lower case. */
export function distanceTo(query: string): Distance | undefined {
  return colorDistance(query) ?? sizeDistance(query);
}
