import { undefinedVariables } from './undefined-variables.ts';
import type { Fault } from '../fault.ts';
import { LIMITS } from '../values/limits.ts';
import type { Failed } from '../resolve/outcome.ts';
import { ancestorsOf } from '../values/paths.ts';
import type { Problem } from '../values/token-error.ts';
import type { Resolver } from '../resolve/resolver.ts';
import { nearest } from '../../text/suggest.ts';
import { survey } from '../resolve/survey.ts';
import type { Region } from '../themes/space.ts';

/** Searching all paths for a near one is slow, and past this many a whole file is missing anyway. */
const SUGGESTIONS = 100;

/** Gives the remedy for a reference to a path that a theme lacks. */
function missingAdvice({ tokens }: Resolver): (target: string) => string {
  const advice = new Map<string, string>();
  let groups: Map<string, string> | undefined;
  const advise = (target: string) => {
    if (tokens.has(target)) return 'Define it there too, or in a set that is always on.';
    groups ??= new Map(
      [...tokens.keys()]
        .reverse()
        .flatMap((path) => ancestorsOf(path).map((group) => [group, path])),
    );
    const child = tokens.has(`${target}.$root`) ? `${target}.$root` : groups.get(target);
    if (child) return `That is a group, not a token. Did you mean {${child}}?`;
    const match = advice.size < SUGGESTIONS ? nearest(target, tokens.keys()) : undefined;
    return match
      ? `Did you mean {${match}}?`
      : 'Define it, or add the file that does to the sources.';
  };
  return (target) => {
    const text = advice.get(target) ?? advise(target);
    advice.set(target, text);
    return text;
  };
}

/** Every fault in any theme, once each. */
export function findFaults(resolver: Resolver): Fault[] {
  const faults = [...resolver.groupFaults, ...undefinedVariables(resolver)];
  const adviceFor = missingAdvice(resolver);
  const explain = ({ code, message, target = '' }: Problem, where: string) => {
    if (code === 'missing-reference') return `${message}${where}. ${adviceFor(target)}`;
    if (code === 'broken-reference') return `${message}${where}. Fix that token first.`;
    if (code === 'reference-cycle')
      return `${message}${where}. Give one of them a value of its own.`;
    return message;
  };

  for (const [path, findings] of survey(resolver)) {
    const failures = new Map<string, { outcome: Failed; regions: Region[] }>();
    for (const { variant, cases, overflows } of findings) {
      const place = { path, document: variant.document, written: variant.item.path };
      if (overflows) {
        const cause = `is computed from tokens that combine in more than ${LIMITS.cases} ways, so its CSS is incomplete.`;
        const message = `${path} ${cause} Make it depend on fewer axes.`;
        faults.push({ severity: 'error', code: 'limit', message, keys: ['$value'], ...place });
      }
      for (const { when, outcome } of cases) {
        if (!outcome.problem) continue;
        const key = `${variant.document.file}\n${outcome.problem.message}`;
        const failure = failures.get(key) ?? { outcome, regions: [] };
        failure.regions.push(when);
        failures.set(key, failure);
      }
    }
    for (const { outcome, regions } of failures.values()) {
      const { problem, variant } = outcome;
      faults.push({
        severity: 'error',
        code: problem.code,
        message: `${path} ${explain(problem, resolver.space.describe(regions))}`,
        path,
        document: variant.document,
        written: variant.item.path,
        keys: ['$value', ...(problem.keys ?? [])],
      });
    }
  }
  return faults;
}
