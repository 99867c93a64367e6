import type { Theme, TokenSystem } from '../model.ts';
import { casesIn } from '../resolve/cases.ts';
import type { Outcome } from '../resolve/outcome.ts';
import { resolverOf } from '../resolve/resolver.ts';
import { contentOf } from '../values/bare-channels.ts';
import { typeNamed } from '../values/types/index.ts';

/** Browsers round a registered number to six digits, which would spoil a z-index of 2147483647. */
const NUMBER = String.raw`-?(?!(\.?\d){7})\d*\.?\d+`;

/** By type, the values that mean the same on every element: no `em`, `currentColor` or `light-dark()`. */
const ABSOLUTE = new Map([
  [
    'color',
    /^(#[\da-f]+|transparent|black|white|(rgba?|hsla?|hwb|(ok)?l(ab|ch)|color)\((?!\s*from)[^()]*\))$/i,
  ],
  ['dimension', new RegExp(`^${NUMBER}px$`)],
  ['duration', new RegExp(`^${NUMBER}m?s$`)],
  ['number', new RegExp(`^${NUMBER}$`)],
  ['fontWeight', new RegExp(`^${NUMBER}$`)],
]);

/** A `var()` with a fallback is there to take a value from outside, which could be anything. */
const OPEN_TO_OUTSIDE = /var\([^(),]*,/;

function isAbsolute(outcome: Outcome, type: string): boolean {
  if (!outcome.token || outcome.token.type !== type || OPEN_TO_OUTSIDE.test(outcome.css))
    return false;
  return ABSOLUTE.get(type)?.test(contentOf(outcome.token)) ?? false;
}

/**
 * The variables that `@property` changes in no theme. One that some theme lacks is not among them,
 * as `initial` would no longer unset it.
 */
export function registrationsOf(system: TokenSystem, theme: Theme) {
  const resolver = resolverOf(system);
  return [...system.resolve(theme).values()]
    .filter(({ path, type }) => {
      const slot = resolver.tokens.get(path);
      if (slot?.absent.length !== 0 || resolver.variables.isSynonym(path)) return false;
      const { cases, complete } = casesIn(resolver, path, resolver.space.all);
      return complete && cases.every(({ outcome }) => isAbsolute(outcome, type));
    })
    .map(({ variable, type, value }) => ({ variable, value, syntax: typeNamed(type).syntax }));
}
