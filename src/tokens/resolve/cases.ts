import type { Region } from '../model.ts';
import { LIMITS } from '../values/limits.ts';
import type { Outcome } from './outcome.ts';
import type { Resolver } from './resolver.ts';

/** An outcome, and the part of the region asked about that has it. */
export interface Case {
  when: Region;
  outcome: Outcome;
}

/**
 * Splits `within` by the outcome of `path`, leaving out the themes that lack it. Themes in `first`
 * are tried before the others, so that stopping at `limit` hides no error that is known to be there.
 */
export function casesIn(
  resolver: Resolver,
  path: string,
  within: Region,
  limit: number = LIMITS.cases,
  first?: readonly Region[],
): { cases: Case[]; complete: boolean } {
  const look = (theme: Region) => resolver.lookUp(path, theme);
  const { parts, complete } = resolver.space.partition(within, look, limit, first);
  return { cases: parts.filter((part): part is Case => part.outcome !== undefined), complete };
}

/** The cases of `path` in all themes that have it: at most `limit` for each variant, the last written first. */
export function casesOf(resolver: Resolver, path: string, limit?: number): Case[] {
  const variants = resolver.tokens.get(path)?.variants ?? [];
  return variants.flatMap(({ when }) => casesIn(resolver, path, when, limit).cases);
}
