import type { Outcome } from './outcome.ts';
import type { Resolver } from './resolver.ts';
import type { Region } from '../themes/space.ts';

/** An outcome, and the part of the region asked about that has it. */
export interface Case {
  when: Region;
  outcome: Outcome;
}

/**
 * Splits `within` by the outcome of `path`, which must be defined throughout it. The work grows
 * with the number of different outcomes, not of themes, and stops at `limit`. Themes in `suspects`
 * are tried first, so that stopping early hides no fault that is known to be there.
 */
export function casesOf(
  resolver: Resolver,
  path: string,
  within: Region,
  limit: number,
  suspects: readonly Region[] = [],
): { cases: Case[]; complete: boolean } {
  const { space } = resolver;
  const cases: Case[] = [];
  let rest = space.carve(space.whole, within).taken;
  const take = (region: Region) => {
    const outcome = resolver.outcome(path, space.pick(region));
    const when = outcome ? within & outcome.when : region;
    if (outcome) cases.push({ when, outcome });
    rest = space.carve(rest, when).left;
  };
  take(within);
  for (const suspect of suspects.slice(0, limit)) {
    const open = rest.map((region) => space.intersect(region, suspect)).find(Boolean);
    if (open) take(open);
  }
  for (let next = rest.at(-1); next && cases.length < limit; next = rest.at(-1)) take(next);
  return { cases, complete: rest.length === 0 };
}
