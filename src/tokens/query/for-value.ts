import { cached, groupBy } from '../../data/collections.ts';
import type { Token, TokenSystem } from '../model.ts';
import { resolverOf } from '../resolve/resolver.ts';
import { magnitudeOf } from '../values/magnitude.ts';
import { componentOf, fitOf, wordsOf } from '../values/property-fit.ts';
import { colorKey, PRECISION } from '../values/same-value.ts';
import { tokenAcrossThemes, variesBy } from './across-themes.ts';
import { mappingsOf } from './mappings.ts';
import { pathsOf } from './token.ts';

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

const unitOf = (value: string) => /^[+-]?[\d.]+([a-z%]*)$/i.exec(value)?.[1]?.toLowerCase();

/** The same text for all spellings of a colour, a length or a time. */
function keyOf(value: string): string | undefined {
  const unit = unitOf(value);
  if (unit === undefined) return colorKey(value, PRECISION.eightBit);
  const kind = Object.hasOwn(KINDS, unit) && KINDS[unit];
  const size = kind ? magnitudeOf(value.toLowerCase()) : Number.parseFloat(value);
  return `${size?.toFixed(4)} ${kind || unit}`;
}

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
  // A shorter name is the more general token: `color.accent` before `button.primary.background`.
  const ranks = ({ token, isInDefault, fit, component }: Candidate) => [
    Number(Boolean(token.deprecated)),
    Number(!isInDefault),
    Number(component !== undefined),
    -fit,
    Number(token.type === 'color' && token.tier === 'primitive'),
    token.path.split(/[.-]/).length,
  ];
  return candidates
    .map((candidate) => ({ candidate, rank: ranks(candidate) }))
    .sort((a, b) => a.rank.map((one, at) => one - (b.rank[at] ?? 0)).find(Boolean) ?? 0)
    .map(({ candidate }) => candidate);
}
