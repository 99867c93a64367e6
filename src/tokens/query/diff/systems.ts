import { groupBy } from '../../../data/collections.ts';
import { sameJson } from '../../../data/delta.ts';
import type { Region, Token, TokenSystem } from '../../model.ts';
import type { Outcome } from '../../resolve/outcome.ts';
import { Resolver, resolverOf } from '../../resolve/resolver.ts';
import { LIMITS } from '../../values/limits.ts';
import { referencesIn } from '../../values/references.ts';
import { changeOf, fullValue, sameValue } from '../../values/same-value.ts';
import { compareAxes, jointAxes } from './axes.ts';
import type { Difference, TokenChange } from './difference.ts';
import { pairRenames } from './renames.ts';

const FIELDS = {
  type: (token: Token) => token.type,
  alias: (token: Token) => token.aliasChain[0] ?? '',
  variable: (token: Token) => token.variable,
  deprecated: (token: Token) => String(token.deprecated ?? ''),
  description: (token: Token) => token.description ?? '',
};

type FieldChange = Omit<TokenChange, 'path' | 'contexts'>;

class Comparison {
  /** Paths with too many different results to compare them all. */
  readonly partial: string[] = [];
  private readonly sides: [Resolver, Resolver];
  private readonly shared: Region;

  constructor(a: TokenSystem, b: TokenSystem) {
    const { axes, shared } = jointAxes(a.axes, b.axes);
    // With the same axes on both sides, a region means the same themes in each.
    this.sides = sameJson(a.axes, b.axes)
      ? [resolverOf(a), resolverOf(b)]
      : [new Resolver({ ...a.data, axes }), new Resolver({ ...b.data, axes })];
    const within = Object.fromEntries(shared.map(({ name, contexts }) => [name, contexts]));
    this.shared = this.sides[0].space.ofLayer({ when: {}, within });
  }

  entries(): TokenChange[] {
    const paths = new Set(this.sides.flatMap(({ tokens }) => [...tokens.keys()]));
    return this.shared ? [...paths].sort().flatMap((path) => this.entriesOf(path)) : [];
  }

  private outcomes(path: string, theme: Region): [Outcome | undefined, Outcome | undefined] {
    return [this.sides[0].outcome(path, theme), this.sides[1].outcome(path, theme)];
  }

  /** Splits the shared themes by what both sides give, so the work does not grow with their number. */
  private entriesOf(path: string): TokenChange[] {
    const { space } = this.sides[0];

    const look = (theme: Region) => ({
      when: this.sides[0].lookUp(path, theme).when & this.sides[1].lookUp(path, theme).when,
      differences: this.differences(path, theme),
    });
    const { parts, complete } = space.partition(this.shared, look, LIMITS.cases);
    if (!complete) this.partial.push(path);
    const changes = parts.flatMap(({ when, differences }) =>
      differences.map((change) => ({ when, change })),
    );
    const everywhere = new Map(
      space.restrictions(this.shared).map(({ axis, contexts }) => [axis.name, contexts.length]),
    );
    const contextsOf = (region: Region) =>
      Object.fromEntries(
        space
          .restrictions(region)
          .filter(({ axis, contexts }) => everywhere.get(axis.name) !== contexts.length)
          .map(({ axis, contexts }) => [axis.name, contexts]),
      );
    return [...groupBy(changes, ({ change }) => JSON.stringify(change)).values()].flatMap((all) =>
      space
        .merge(all.map(({ when }) => when))
        .map((region) => ({ path, ...all[0].change, contexts: contextsOf(region) })),
    );
  }

  private differences(path: string, theme: Region): FieldChange[] {
    const [a, b] = this.outcomes(path, theme).map((outcome) => outcome?.token);
    if (!a) return b ? [{ kind: 'added', field: 'value', after: fullValue(b) }] : [];
    if (!b) return [{ kind: 'removed', field: 'value', before: fullValue(a) }];

    const found: FieldChange[] = [];
    const via = changeOf(a, b) && this.origin(path, theme);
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
    const [a, b] = this.outcomes(path, theme);
    return !sameValue(a?.token, b?.token);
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
export function diffSystems(a: TokenSystem, b: TokenSystem): Difference {
  const comparison = new Comparison(a, b);
  const tokens = pairRenames(comparison.entries());
  return { axes: compareAxes(a.axes, b.axes), tokens, partial: comparison.partial };
}
