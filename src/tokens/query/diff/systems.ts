import { paintedColor } from '../../../color/parse.ts';
import { toDtcgColor } from '../../../color/to-dtcg.ts';
import { converter } from 'culori';
import { partsOf } from '../token.ts';
import { LIMITS } from '../../values/limits.ts';
import { absenceAt } from '../../resolve/merge.ts';
import type { Token, TokenSystem } from '../../model.ts';
import type { Outcome } from '../../resolve/outcome.ts';
import { referencesIn } from '../../values/references.ts';
import { type Resolver, resolverOf } from '../../resolve/resolver.ts';
import type { Region } from '../../themes/space.ts';
import { compareAxes, jointAxes } from './axes.ts';
import type { Difference, Entry } from './difference.ts';
import { pairRenames } from './renames.ts';

/** The value in full: the `font` shorthand has no letter spacing, and `dashed` no dash lengths. */
function fullValue(token: Token): string {
  const hidden = partsOf(token).filter(
    ({ value, name }) => !token.value.includes(value) || /letterSpacing|^dash/.test(name),
  );
  const extra = token.type === 'typography' || token.type === 'strokeStyle' ? hidden : [];
  return [token.value, ...extra.map(({ name, value }) => `${name}: ${value}`)].join('; ');
}

/** The same for two spellings of one colour, such as `#fff` and `white`. */
function essence(token: Token): string {
  const color = token.type === 'color' ? paintedColor(token.value) : undefined;
  return color ? JSON.stringify(toDtcgColor(converter('rgb')(color))) : fullValue(token);
}

const FIELDS = {
  type: (token: Token) => token.type,
  alias: (token: Token) => token.aliasChain[0] ?? '',
  variable: (token: Token) => token.variable,
  deprecated: (token: Token) => String(token.deprecated ?? ''),
  description: (token: Token) => token.description ?? '',
};

type Found = Omit<Entry, 'path' | 'contexts'>;

class Comparison {
  /** Paths with too many different results to compare them all. */
  readonly partial: string[] = [];
  private readonly sides: [Resolver, Resolver];
  private readonly shared: Region;

  constructor(a: TokenSystem, b: TokenSystem) {
    const { axes, shared } = jointAxes(a.axes, b.axes);
    // With the same axes on both sides, a region means the same themes in each.
    this.sides = [resolverOf({ ...a.data, axes }), resolverOf({ ...b.data, axes })];
    const within = Object.fromEntries(shared.map(({ name, contexts }) => [name, contexts]));
    this.shared = this.sides[0].space.ofLayer({ when: {}, within });
  }

  entries(): Entry[] {
    const paths = new Set(this.sides.flatMap(({ tokens }) => [...tokens.keys()]));
    return this.shared ? [...paths].sort().flatMap((path) => this.entriesOf(path)) : [];
  }

  private outcomes(path: string, theme: Region): [Outcome | undefined, Outcome | undefined] {
    return [this.sides[0].outcome(path, theme), this.sides[1].outcome(path, theme)];
  }

  /** Splits the shared themes by what both sides give, so the work does not grow with their number. */
  private entriesOf(path: string): Entry[] {
    const { space } = this.sides[0];
    const groups = new Map<string, { found: Found; regions: Region[] }>();
    let rest = [this.shared];
    for (
      let count = 0, next = rest.at(-1);
      next && count < LIMITS.cases;
      count++, next = rest.at(-1)
    ) {
      const theme = space.pick(next);
      const alike = (side: Resolver) =>
        side.outcome(path, theme)?.when ?? absenceAt(side.tokens.get(path), theme, space);
      const region = this.shared & alike(this.sides[0]) & alike(this.sides[1]);
      rest = space.subtract(rest, region);
      for (const found of this.differences(path, theme)) {
        const group = groups.get(JSON.stringify(found)) ?? { found, regions: [] };
        group.regions.push(region);
        groups.set(JSON.stringify(found), group);
      }
    }
    if (rest.length) this.partial.push(path);
    const everywhere = new Map(
      space.limits(this.shared).map(({ axis, contexts }) => [axis.name, contexts.length]),
    );
    const contextsOf = (region: Region) =>
      Object.fromEntries(
        space
          .limits(region)
          .filter(({ axis, contexts }) => everywhere.get(axis.name) !== contexts.length)
          .map(({ axis, contexts }) => [axis.name, contexts]),
      );
    return [...groups.values()].flatMap(({ found, regions }) =>
      space.merge(regions).map((region) => ({ path, ...found, contexts: contextsOf(region) })),
    );
  }

  private differences(path: string, theme: Region): Found[] {
    const [a, b] = this.outcomes(path, theme).map((outcome) => outcome?.token);
    if (!a) return b ? [{ kind: 'added', field: 'value', after: fullValue(b) }] : [];
    if (!b) return [{ kind: 'removed', field: 'value', before: fullValue(a) }];
    const found: Found[] = [];
    const via = this.valueChanged(path, theme) ? this.origin(path, theme) : undefined;
    if (via !== undefined)
      found.push({
        kind: 'changed',
        field: 'value',
        before: fullValue(a),
        after: fullValue(b),
        ...(via !== path && { via }),
      });
    for (const [field, read] of Object.entries(FIELDS)) {
      if (read(a) !== read(b))
        found.push({ kind: 'changed', field, before: read(a), after: read(b) });
    }
    return found;
  }

  private valueChanged(path: string, theme: Region): boolean {
    const [a, b] = this.outcomes(path, theme).map(
      (outcome) => outcome?.token && essence(outcome.token),
    );
    return a !== b;
  }

  /** The token whose own definition changed, following references from `path`. */
  private origin(path: string, theme: Region): string {
    const seen = new Set([path]);
    for (let at = path; ;) {
      const [a, b] = this.outcomes(at, theme).map((outcome) => outcome?.variant.item);
      const written = (item: typeof a) => JSON.stringify([item?.value, item?.alpha, item?.modify]);
      const targets = a && written(a) === written(b) ? referencesIn(a) : [];
      const next = targets.find(
        (target) => !seen.has(target.path) && this.valueChanged(target.path, theme),
      );
      if (!next) return at;
      seen.add((at = next.path));
    }
  }
}

/** What differs between two systems, in the themes that both have. */
export function compare(a: TokenSystem, b: TokenSystem): Difference {
  const comparison = new Comparison(a, b);
  const tokens = pairRenames(comparison.entries());
  return { axes: compareAxes(a.axes, b.axes), tokens, partial: comparison.partial };
}
