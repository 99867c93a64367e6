import { converter } from 'culori';
import { cssColor, replaceColors } from '../../color/parse.ts';
import { cached } from '../../data/collections.ts';
import type { Token } from '../model.ts';
import { partsOf, type TokenPart } from './parts.ts';
import { holdsColors } from './types/index.ts';

/** The parts that a token's CSS leaves out: `font` has no letter spacing, and `dashed` no lengths. */
export function hiddenPartsOf(token: Token): TokenPart[] {
  if (token.type !== 'typography' && token.type !== 'strokeStyle') return [];
  return partsOf(token).filter(
    ({ name, value }) => !token.value.includes(value) || /letterSpacing|^dash/.test(name),
  );
}

/** A token's value with its hidden parts: `400 1rem Inter; letterSpacing: 1px`. */
export function fullValue(token: Token): string {
  const hidden = hiddenPartsOf(token).map(({ name, value }) => `${name}: ${value}`);
  return [token.value, ...hidden].join('; ');
}

/** Steps per channel. Tokens are compared finely, but a browser reports colours in 8 bits. */
export const PRECISION = { exact: 1_000_000, eightBit: 255 };

/** The same text for all spellings of a colour, such as `#fff` and `white`. */
export function colorKey(text: string, steps = PRECISION.exact): string | undefined {
  const color = cssColor(text);
  if (!color) return undefined;
  const { r, g, b, alpha = 1 } = converter('rgb')(color);
  return [r, g, b, alpha].map((channel) => Math.round(channel * steps)).join();
}

const valueKey = /* @__PURE__ */ cached((token: Token) =>
  holdsColors(token.type)
    ? replaceColors(token.value, (color) => `<${colorKey(color)}>`)
    : fullValue(token),
);

/** Whether two tokens come to the same, however that is spelt. Two absent tokens do. */
export function sameValue(a: Token | undefined, b: Token | undefined): boolean {
  if (a === b || !a || !b) return a === b;
  return (a.value === b.value && a.raw === b.raw) || valueKey(a) === valueKey(b);
}

export type Change = 'added' | 'removed' | 'changed';

/** How a token's value differs between two themes or systems. Another alias of the same is no change. */
export function changeOf(before: Token | undefined, after: Token | undefined): Change | undefined {
  if (sameValue(before, after)) return undefined;
  if (!before) return 'added';
  return after ? 'changed' : 'removed';
}
