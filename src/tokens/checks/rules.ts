import { groupBy } from '../../data/collections.ts';
import type {
  Definition,
  Diagnostic,
  PatternRule,
  Region,
  Rules,
  Token,
  TokenSystem,
} from '../model.ts';
import { casesIn } from '../resolve/cases.ts';
import type { Variant } from '../resolve/merge.ts';
import { placeOfItem } from '../resolve/positions.ts';
import { type Resolver, resolverOf } from '../resolve/resolver.ts';
import { pathMatcher } from '../values/path-filter.ts';
import { referencesIn } from '../values/references.ts';
import { quoteValue } from '../values/token-error.ts';

/** One result of one definition. */
interface Subject {
  token: Token;
  variant: Variant<Definition>;
  when: Region;
}

/** What a rule says against a subject: a clause after the token's path, then the remedy. */
type Check = (subject: Subject) => { cause: string; remedy: string; when?: Region }[];

interface CompiledRule {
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
      const { path, theme } = resolver.targetOf(reference.path, resolver.space.sample(when));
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
): CompiledRule[] {
  const rules = patterns.map((rule): CompiledRule => ({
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
export function ruleDiagnostics(system: TokenSystem, config: Rules = {}): Diagnostic[] {
  const resolver = resolverOf(system);
  const rules = listRules(config, resolver);
  const diagnostics: Diagnostic[] = [];
  for (const [path, { variants }] of rules.length ? resolver.tokens : []) {
    const subjects = variants
      .toReversed()
      .flatMap((variant) =>
        casesIn(resolver, path, variant.when).cases.flatMap(({ when, outcome: { token } }) =>
          token ? [{ token, variant, when }] : [],
        ),
      );
    for (const { code, severity, check } of rules) {
      const found = subjects.flatMap((subject) =>
        check(subject).map((breach) => ({ ...subject, ...breach })),
      );
      for (const [cause, all] of groupBy(found, (breach) => breach.cause)) {
        const [{ variant, remedy }] = all;
        const regions = all.map(({ when }) => when);
        const message = `${path} ${cause}${resolver.space.describe(regions)}. ${remedy}`;
        diagnostics.push({ severity, code, message, path, ...placeOfItem(variant) });
      }
    }
  }
  return diagnostics;
}
