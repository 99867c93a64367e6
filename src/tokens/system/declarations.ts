import type { Outcome } from '../resolve/outcome.ts';
import { contentOf } from '../values/bare-channels.ts';
import { partsOf } from '../values/parts.ts';

/** Makes a custom property as good as never declared, even where an outer scope has it. */
export const UNSET = 'initial';

/** An outcome whose declarations hold values in place of `var()`. */
export function withoutReferences(outcome: Outcome): Outcome {
  // `inherit` hands on a value from outside, which is not ours to know.
  if (!outcome.token || outcome.css === 'inherit') return outcome;
  const parts = partsOf(outcome.token).flatMap(({ variable, value }): [string, string][] =>
    variable && outcome.parts?.has(variable) ? [[variable, value]] : [],
  );
  return { ...outcome, css: contentOf(outcome.token), parts: new Map(parts) };
}

/** The variables that an outcome declares: the token's own, and those of its parts. */
export function variablesOf(outcome: Outcome | undefined): string[] {
  return outcome?.token ? [outcome.token.variable, ...(outcome.parts?.keys() ?? [])] : [];
}

/** What an outcome declares for a variable, which it unsets if it has no value for it. */
export function declaredValue(outcome: Outcome, variable: string): string {
  if (!outcome.token) return UNSET;
  return variable === outcome.token.variable
    ? outcome.css
    : (outcome.parts?.get(variable) ?? UNSET);
}
