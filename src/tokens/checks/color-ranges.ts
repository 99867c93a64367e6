import { placeOfItem } from '../resolve/positions.ts';
import type { Resolver } from '../resolve/resolver.ts';
import { asNumber } from '../values/types/definition.ts';
import type { Foldable } from './fold.ts';

/** The components that run from 0 to 1: the lightness of `oklch()` and `oklab()`, and all three in `color()`. */
const FRACTIONS = /^(?:okl(?:ch|ab)\(\s*(\S+)|color\(\s*[\w-]+\s+([^/)]+))/i;

/** A warning for each colour in CSS notation that a browser would clamp, as it is written on another scale. */
export function colorsOutOfRange({ tokens }: Resolver): Foldable[] {
  const warnings: Foldable[] = [];
  for (const [path, { variants }] of tokens) {
    for (const variant of variants) {
      const { value, dialect } = variant.item;
      const match = typeof value === 'string' && dialect !== 'css' && FRACTIONS.exec(value);
      const high =
        match && (match[1] ?? match[2])?.split(/\s+/).find((part) => (asNumber(part) ?? 0) > 2);
      if (!high) continue;
      const message = `${path} has ${high} where a colour's component runs from 0 to 1. Write a fraction, or a percentage.`;
      warnings.push({
        severity: 'warning',
        code: 'out-of-range',
        message,
        path,
        ...placeOfItem(variant),
      });
    }
  }
  return warnings;
}
