import type { ColorScheme } from '../../../tokens/model.ts';

/** What the at-rules around a rule ask for. */
export interface Conditions {
  scheme?: ColorScheme;
  /** No browser of today applies the rule. */
  never?: boolean;
  /** The at-rule that depends on something other than the theme, as written. */
  unknown?: string;
}

const SCREEN = /^(?:(?:only )?(?:screen|all)(?: and |$))?/;
const SCHEME = /^(not (?:all and )?)?\( ?prefers-color-scheme ?: ?(light|dark|no-preference) ?\)$/;
/** Tests for colour syntax that every current browser passes. */
const MODERN_COLOR =
  /^\( ?(color|background(-color|-image)?) ?: ?((ok)?l(ab|ch)|color(-mix)?|light-dark|rgb|hsl|(linear|radial|conic)-gradient)\([^:]*\)$/;

/** Tests for the maths functions that every current browser has. */
const MODERN_MATH = /^\( ?[\w-]+ ?: ?(calc|min|max|clamp|round|mod|rem)\([^:]*\)$/;

function mediaConditions(query: string): Conditions | undefined {
  const features = query.replace(SCREEN, '');
  if (!features) return {};
  const [, negated, scheme] = SCHEME.exec(features) ?? [];
  if (!scheme) return undefined;
  return { scheme: (scheme === 'dark') === !negated ? 'dark' : 'light' };
}

function ownConditions(name: string, params: string): Conditions | undefined {
  if (name === 'media') {
    const [first, ...others] = params.split(',').map((query) => mediaConditions(query.trim()));
    return others.every((other) => other && other.scheme === first?.scheme) ? first : undefined;
  }
  // Tailwind's way to say "in the dark theme".
  if (name === 'variant') return params === 'dark' ? { scheme: 'dark' } : undefined;
  const test = params.replace(/^not /, '');
  if (name !== 'supports' || !(MODERN_COLOR.test(test) || MODERN_MATH.test(test))) return undefined;
  return params.startsWith('not ') ? { never: true } : {};
}

/** The conditions inside one more at-rule. */
export function narrow(outer: Conditions, name: string, params: string): Conditions {
  const text = params.replace(/\s+/g, ' ').trim();
  const own = ownConditions(name, text.toLowerCase()) ?? { unknown: `@${name} ${text}`.trim() };
  const contradicts = own.scheme && outer.scheme && own.scheme !== outer.scheme;
  return { ...outer, ...own, ...(contradicts && { never: true }) };
}
