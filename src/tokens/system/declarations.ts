import { casesOf } from '../resolve/cases.ts';
import { bareChannels } from '../values/bare-channels.ts';
import { partsOf } from '../query/token.ts';
import { LIMITS } from '../values/limits.ts';
import type { Token } from '../model.ts';
import type { Outcome } from '../resolve/outcome.ts';
import type { Resolver } from '../resolve/resolver.ts';
import type { Finding } from '../resolve/survey.ts';

/** What a token's variable holds. For a colour of bare channels that is not the token's value. */
export function contentOf(token: Token): string {
  return bareChannels(token)?.channels ?? token.value;
}

function written(outcome: Outcome): Outcome {
  // `inherit` hands on a value from outside, which is not ours to know.
  if (!outcome.token || outcome.css === 'inherit') return outcome;
  const parts = partsOf(outcome.token).flatMap(({ variable, value }): [string, string][] =>
    variable && outcome.parts?.has(variable) ? [[variable, value]] : [],
  );
  return { ...outcome, css: contentOf(outcome.token), parts: new Map(parts) };
}

/** A finding with one case per value. With too many to write out it keeps its `var()`, which is as true. */
export function withoutAliases(resolver: Resolver, path: string, finding: Finding): Finding {
  const { cases, complete } = casesOf(resolver, path, finding.variant.when, LIMITS.cases);
  if (!complete) return finding;
  return {
    ...finding,
    cases: cases.map(({ when, outcome }) => ({ when, outcome: written(outcome) })),
  };
}
