import { casesOf } from '../resolve/cases.ts';
import type { Fault } from '../fault.ts';
import { LIMITS } from '../values/limits.ts';
import type { Variant } from '../resolve/merge.ts';
import type { Definition, Diagnostic, Token, TokenData } from '../model.ts';
import { pathMatcher } from '../values/path-filter.ts';
import { quoteValue } from '../values/token-error.ts';
import { referencesIn } from '../values/references.ts';
import { type Resolver, resolverOf } from '../resolve/resolver.ts';
import type { Region } from '../themes/space.ts';
import type { PatternRule, Rules } from '../../sources/config/types.ts';

/** One result of one definition. */
interface Subject {
  token: Token;
  variant: Variant<Definition>;
  when: Region;
}

/** What a rule says against a subject: a clause after the token's path, then the remedy. */
type Check = (subject: Subject) => { cause: string; remedy: string; when?: Region }[];

interface Rule {
  code: string;
  severity: Diagnostic['severity'];
  check: Check;
}

function patternCheck({ on, require, forbid, filter, type, tier, message }: PatternRule): Check {
  const inScope = filter === undefined ? () => true : pathMatcher(filter);
  // `search` ignores the `lastIndex` that a global pattern keeps between calls.
  const has = (text: string, pattern: RegExp | string) => text.search(pattern) !== -1;
  return ({ token, variant }) => {
    const applies =
      inScope(token.path) &&
      [type ?? token.type].flat().includes(token.type) &&
      [tier ?? token.tier].flat().includes(token.tier);
    const { value } = variant.item;
    const text = {
      name: token.path,
      value: token.value,
      written: typeof value === 'string' ? value : JSON.stringify(value),
    }[on];
    const passes =
      (require === undefined || has(text, require)) && (forbid === undefined || !has(text, forbid));
    if (!applies || passes) return [];
    return [
      { cause: on === 'name' ? 'breaks a naming rule' : `is ${quoteValue(text)}`, remedy: message },
    ];
  };
}

function deprecatedCheck(resolver: Resolver): Check {
  return ({ token, variant, when }) =>
    (token.deprecated ? [] : referencesIn(variant.item)).flatMap((reference) => {
      const { path, theme } = resolver.aim(reference.path, resolver.space.pick(when));
      const reason = resolver.outcome(path, theme)?.token?.deprecated;
      const remedy = typeof reason === 'string' ? reason : 'Refer to its replacement.';
      return reason ? [{ cause: `refers to the deprecated {${path}}`, remedy }] : [];
    });
}

function missingCheck(
  { tokens, space }: Resolver,
  filter: string | readonly string[] | undefined,
): Check {
  const inScope = filter === undefined ? () => true : pathMatcher(filter);
  return ({ token: { path }, variant }) => {
    const { variants = [], absent = [] } = tokens.get(path) ?? {};
    if (variant !== variants.at(-1) || absent.length === 0 || !inScope(path)) return [];
    return [
      {
        cause: `is missing${space.describe(absent)}`,
        remedy: 'Define it there too, or in a set that is always on.',
        when: space.all,
      },
    ];
  };
}

function listRules(
  { patterns = [], deprecatedReferences, missingContexts }: Rules,
  resolver: Resolver,
): Rule[] {
  const rules = patterns.map((rule): Rule => ({
    code: 'rule-pattern',
    severity: rule.severity ?? 'warning',
    check: patternCheck(rule),
  }));
  if (deprecatedReferences)
    rules.push({
      code: 'rule-deprecated',
      severity: deprecatedReferences,
      check: deprecatedCheck(resolver),
    });
  if (missingContexts) {
    const { severity = 'warning', filter } =
      typeof missingContexts === 'string'
        ? { severity: missingContexts, filter: undefined }
        : missingContexts;
    rules.push({ code: 'rule-missing', severity, check: missingCheck(resolver, filter) });
  }
  return rules;
}

/** What the config's `rules` find, in any theme. Each is reported once, at the first definition to blame. */
export function ruleFaults(data: TokenData, config: Rules = {}): Fault[] {
  const resolver = resolverOf(data);
  const rules = listRules(config, resolver);
  const faults: Fault[] = [];
  for (const [path, { variants }] of rules.length ? resolver.tokens : []) {
    const subjects = variants
      .toReversed()
      .flatMap((variant) =>
        casesOf(resolver, path, variant.when, LIMITS.cases).cases.flatMap(
          ({ when, outcome: { token } }) => (token ? [{ token, variant, when }] : []),
        ),
      );
    for (const { code, severity, check } of rules) {
      const found = new Map<string, { subject: Subject; remedy: string; regions: Region[] }>();
      for (const subject of subjects) {
        for (const { cause, remedy, when = subject.when } of check(subject)) {
          const entry = found.get(cause) ?? { subject, remedy, regions: [] };
          entry.regions.push(when);
          found.set(cause, entry);
        }
      }
      for (const [cause, { subject, remedy, regions }] of found) {
        const { document, item } = subject.variant;
        const message = `${path} ${cause}${resolver.space.describe(regions)}. ${remedy}`;
        faults.push({
          severity,
          code,
          message,
          path,
          document,
          written: item.path,
          keys: ['$value'],
        });
      }
    }
  }
  return faults;
}
