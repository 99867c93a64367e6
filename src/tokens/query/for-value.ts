import { cached, groupBy, sortedBy } from '../../data/collections.ts';
import type { Theme, Token, TokenSystem } from '../model.ts';
import { resolverOf } from '../resolve/resolver.ts';
import { isOwnSymbol } from '../values/code-name.ts';
import { colorRoleOf } from '../values/color-role.ts';
import { magnitudeOf } from '../values/magnitude.ts';
import { componentOf, fitOf, wordsOf } from '../values/property-fit.ts';
import { colorKey, PRECISION } from '../values/same-value.ts';
import { tokenAcrossThemes, variesBy } from './across-themes.ts';
import { mappingsOf, withoutMappings } from './mappings.ts';
import { distanceTo } from './search/by-value.ts';
import { pathsOf, tokensIn } from './token.ts';

/** A token that has a value in some theme. */
export interface Candidate {
  /** As it is in such a theme. */
  token: Token;
  /** The default theme is one of them. */
  isInDefault: boolean;
  /** It has the value in every theme. */
  isConstant: boolean;
  /** It has it in the same unit, so no setting of the page can make the two differ. */
  isExact: boolean;
  /** 1 if it is meant for the property, -1 if for another, and else 0. */
  fit: number;
  /** The component that a size is named for, in lower case. */
  component?: string;
}

const CASES_PER_DEFINITION = 64;
const KINDS: Record<string, string> = { px: 'length', rem: 'length', ms: 'time', s: 'time' };

/** The unit of a number, or of a `calc()` that comes to one. */
function unitOf(value: string): string | undefined {
  const pattern =
    /^calc\(/i.test(value) && magnitudeOf(value) !== undefined
      ? /\d(px|rem|m?s)\b/i
      : /^[+-]?[\d.]+([a-z%]*)$/i;
  return pattern.exec(value)?.[1]?.toLowerCase();
}

/** The same text for all spellings of a colour, a length or a time. */
function keyOf(value: string): string | undefined {
  const unit = unitOf(value);
  if (unit === undefined) return colorKey(value, PRECISION.eightBit);
  const kind = Object.hasOwn(KINDS, unit) && KINDS[unit];
  const size = kind ? magnitudeOf(value.toLowerCase()) : Number.parseFloat(value);
  return `${size?.toFixed(4)} ${kind || unit}`;
}

/** Ranks a colour with a purpose before one of a palette, and `color.accent` before `button.primary.background`. */
const generality = (token: Token) => [
  Number(token.type === 'color' && token.tier === 'primitive' && !colorRoleOf(token)),
  token.path.split(/[.-]/).length,
  Number(!/\bdefault$/.test(token.path)),
];

/** The first word of most paths, as `ds` is of `ds-space-1`. */
const prefixOf = /* @__PURE__ */ cached((system: TokenSystem) => {
  const paths = pathsOf(system);
  const groups = [...groupBy(paths, (path) => wordsOf(path).split(' ')[0])];
  return groups.find(([, own]) => own.length > paths.length / 2)?.[0] ?? '';
});

const tokensByValue = /* @__PURE__ */ cached((system: TokenSystem) => {
  const { space, variables } = resolverOf(system);
  const usual = space.ofTheme({});
  const mappings = mappingsOf(system);
  const all = pathsOf(system)
    .filter((path) => !mappings.has(path) && !variables.isSynonym(path))
    .flatMap((path) =>
      tokenAcrossThemes(system, path, CASES_PER_DEFINITION).map(({ token, when }) => ({
        token,
        isInDefault: Boolean(space.intersect(when, usual)),
      })),
    );
  return groupBy(all, ({ token }) => keyOf(token.value));
});

/**
 * The tokens that have a colour in any theme, or a size, a time or a number in the default theme, the
 * best for the CSS property first. A size that is meant for another property is equal by chance, and is left out.
 */
export function tokensForValue(system: TokenSystem, value: string, property = ''): Candidate[] {
  const key = keyOf(value);
  const found = (key !== undefined && tokensByValue(system).get(key)) || [];
  const unit = unitOf(value);
  const candidates = [...groupBy(found, ({ token }) => token.path)].flatMap(([path, cases]) => {
    const { token, isInDefault } = cases.find((one) => one.isInDefault) ?? cases[0];
    const fit = fitOf(token, property);
    if (unit !== undefined && (fit < 0 || !isInDefault)) return [];
    const isExact =
      unit === undefined
        ? colorKey(value, 1000) === colorKey(token.value, 1000)
        : unit === unitOf(token.value) || KINDS[unit] === 'time';
    const component = componentOf(token, prefixOf(system));
    return {
      token,
      isInDefault,
      isExact,
      fit,
      component,
      isConstant: variesBy(system, path).length === 0,
    };
  });

  const ranks = ({ token, isInDefault, fit, component }: Candidate) => [
    Number(Boolean(token.deprecated)),
    Number(!isInDefault),
    Number(token.symbol !== undefined && !isOwnSymbol(token)),
    Number(component !== undefined),
    -fit,
    ...generality(token),
  ];
  return sortedBy(candidates, ranks);
}

/** A size is near another within this share of it. */
const NEAR_SIZE = 0.25;

/** How far a token is from a value, or nothing if it is not near. Nothing at all if the value is no colour, size, time or number. */
function distanceFrom(value: string): ((token: Token) => number | undefined) | undefined {
  if (unitOf(value) === undefined) return distanceTo(value.toLowerCase());
  const [size = '', kind] = keyOf(value)?.split(' ') ?? [];
  return (token) => {
    const [own = '', ownKind] =
      (unitOf(token.value) !== undefined && keyOf(token.value)?.split(' ')) || [];
    const gap = Math.abs(Number(own) - Number(size));
    return ownKind === kind && gap <= Math.abs(Number(size)) * NEAR_SIZE ? gap : undefined;
  };
}

/** The tokens of one theme that have a value or nearly, the exact first, and among those the best for the property. */
export function tokensNear(
  system: TokenSystem,
  theme: Theme,
  value: string,
  property = '',
): { token: Token; isExact: boolean }[] | undefined {
  const distance = distanceFrom(value);
  if (!distance) return undefined;
  const found = withoutMappings(system, tokensIn(system, theme)).flatMap((token) => {
    const [far, fit] = [distance(token), fitOf(token, property)];
    return far === undefined || (fit < 0 && token.type !== 'color') ? [] : { token, far, fit };
  });
  return sortedBy(found, ({ token, far, fit }) => [
    Number(Boolean(token.deprecated)),
    Number(far > 0),
    Number(componentOf(token, prefixOf(system)) !== undefined),
    -fit,
    far,
    ...generality(token),
  ]).map(({ token, far }) => ({ token, isExact: far === 0 }));
}
