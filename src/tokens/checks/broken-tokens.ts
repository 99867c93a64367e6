import type { Diagnostic, Region, TokenSystem } from '../model.ts';
import { pathAdvice } from '../query/nearest-path.ts';
import { hasPath } from '../query/token.ts';
import type { Failed } from '../resolve/outcome.ts';
import { placeOfItem } from '../resolve/positions.ts';
import { resolverOf } from '../resolve/resolver.ts';
import { survey, type SurveyedVariant } from '../resolve/survey.ts';
import { LIMITS } from '../values/limits.ts';
import type { TokenError } from '../values/token-error.ts';

/** Searching all paths for a near one is slow, and past this many a whole file is missing anyway. */
const SUGGESTIONS = 100;

/** Gives the function that finishes an error's sentence with where it happens, and what to do. */
export function errorExplainer(system: TokenSystem): (error: TokenError, where: string) => string {
  const advice = new Map<string, string>();
  const adviceFor = (target: string) => {
    if (hasPath(system, target)) return ' Define it there too, or in a set that is always on.';
    const text =
      advice.get(target) ??
      pathAdvice(system, target, {
        spell: (path) => `{${path}}`,
        typos: advice.size < SUGGESTIONS,
      });
    advice.set(target, text);
    return text || ' Define it, or add the file that does to the sources.';
  };
  return ({ code, message, target = '' }, where) => {
    if (code === 'missing-reference') return `${message}${where}.${adviceFor(target)}`;
    if (code === 'broken-reference') return `${message}${where}. Fix that token first.`;
    if (code === 'reference-cycle')
      return `${message}${where}. Give one of them a value of its own.`;
    return message;
  };
}

const isSound = ({ cases, overflows }: SurveyedVariant) =>
  !overflows && cases.every(({ outcome }) => outcome.token);

/** An error for each definition that has no value in some theme. */
export function brokenTokens(system: TokenSystem): Diagnostic[] {
  const resolver = resolverOf(system);
  const explain = errorExplainer(system);
  const diagnostics: Diagnostic[] = [];

  for (const [path, variants] of survey(resolver)) {
    if (variants.every(isSound)) continue;
    const failures = new Map<string, { outcome: Failed; regions: Region[] }>();
    for (const { variant, cases, overflows } of variants) {
      if (overflows) {
        const cause = `is computed from tokens that combine in more than ${LIMITS.cases} ways, so its CSS is incomplete.`;
        const message = `${path} ${cause} Make it depend on fewer axes.`;
        diagnostics.push({
          severity: 'error',
          code: 'limit',
          message,
          path,
          ...placeOfItem(variant),
        });
      }
      for (const { when, outcome } of cases) {
        if (!outcome.error) continue;
        const key = `${variant.document.file}\n${outcome.error.message}`;
        const failure = failures.get(key) ?? { outcome, regions: [] };
        failure.regions.push(when);
        failures.set(key, failure);
      }
    }
    for (const { outcome, regions } of failures.values()) {
      const { error, variant } = outcome;
      diagnostics.push({
        severity: 'error',
        code: error.code,
        message: `${path} ${explain(error, resolver.space.describe(regions))}`,
        path,
        ...placeOfItem(variant, ['$value', ...(error.keys ?? [])]),
      });
    }
  }
  return diagnostics;
}
