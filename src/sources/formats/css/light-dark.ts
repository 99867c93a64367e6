import { replaceCalls, splitTopLevel } from '../../../text/css-scanner.ts';
import type { ColorScheme } from '../../../tokens/model.ts';

export function usesLightDark(value: string): boolean {
  return /light-dark\(/i.test(value) && inScheme(value, 'light') !== value;
}

/** The value with each `light-dark()` replaced by its side for the scheme. */
export function inScheme(value: string, scheme: ColorScheme): string {
  return replaceCalls(value, /^light-dark$/i, (inner) => {
    const sides = splitTopLevel(inner, ',');
    return sides.length === 2 ? sides[scheme === 'light' ? 0 : 1] : undefined;
  });
}
