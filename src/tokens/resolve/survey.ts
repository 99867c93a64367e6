import { type Case, casesOf } from './cases.ts';
import { LIMITS } from '../values/limits.ts';
import type { Variant } from './merge.ts';
import type { Definition } from '../model.ts';
import { referencesIn } from '../values/references.ts';
import type { Resolver } from './resolver.ts';
import type { Region } from '../themes/space.ts';

/** How one variant fares across all the themes in which it wins. */
export interface Finding {
  variant: Variant<Definition>;
  /** For a plain literal or alias just one, which stands for all of those themes. */
  cases: Case[];
  /** It is computed, and has more results than can be written out. */
  overflows: boolean;
}

/** A sample is enough where the CSS needs none of the cases, and only faults are looked for. */
const SAMPLE = 64;

/** Paths with their targets first. Those in or behind a possible cycle come last, in any order. */
function dependencyOrder(targets: ReadonlyMap<string, ReadonlySet<string>>): string[] {
  const waiting = new Map<string, number>();
  const referrers = new Map<string, string[]>();
  const order: string[] = [];
  for (const [path, all] of targets) {
    let count = 0;
    for (const target of all) {
      if (!targets.has(target)) continue;
      count++;
      const list = referrers.get(target);
      if (list) list.push(path);
      else referrers.set(target, [path]);
    }
    if (count) waiting.set(path, count);
    else order.push(path);
  }
  for (const path of order) {
    for (const referrer of referrers.get(path) ?? []) {
      const left = (waiting.get(referrer) ?? 0) - 1;
      if (left) waiting.set(referrer, left);
      else if (waiting.delete(referrer)) order.push(referrer);
    }
  }
  return [...order, ...waiting.keys()];
}

function examine(
  resolver: Resolver,
  path: string,
  variant: Variant<Definition>,
  suspects: Region[],
): Finding {
  const first = resolver.outcome(path, resolver.space.pick(variant.when));
  const portable = first?.token !== undefined && first.portable;
  if (portable && suspects.length === 0) {
    return { variant, cases: [{ when: variant.when, outcome: first }], overflows: false };
  }
  const computed = first?.token !== undefined && !portable;
  const { cases, complete } = casesOf(
    resolver,
    path,
    variant.when,
    computed ? LIMITS.cases : SAMPLE,
    suspects,
  );
  return { variant, cases, overflows: computed && !complete };
}

/** The themes in which a path that is defined is broken, or has another type than it first has. */
function oddRegions(findings: Finding[]): Region[] {
  const odd: Region[] = [];
  let type: string | undefined;
  for (const { cases } of findings) {
    for (const { when, outcome } of cases) {
      type ??= outcome.token?.type;
      if (!outcome.token || outcome.token.type !== type) odd.push(when);
    }
  }
  return odd;
}

function runSurvey(resolver: Resolver): Map<string, Finding[]> {
  const { space, tokens } = resolver;
  const targets = new Map<string, Set<string>>();
  const findings = new Map<string, Finding[]>();
  for (const [path, { variants }] of tokens) {
    const all = new Set<string>();
    for (const { item } of variants)
      for (const reference of referencesIn(item)) all.add(reference.path);
    targets.set(path, all);
    findings.set(path, []);
  }
  /** Per path, the themes in which it may be absent, broken or of another type. */
  const trouble = new Map<string, readonly Region[]>();
  const troubleOf = (path: string) =>
    trouble.get(path) ?? [...(tokens.get(path)?.absent ?? []), space.all];
  const suspectsOf = ({ item, when }: Variant<Definition>) =>
    referencesIn(item)
      .flatMap(({ path }) => troubleOf(path))
      .filter((region) => space.intersect(region, when));

  for (const path of dependencyOrder(targets)) {
    const { variants = [], absent = [] } = tokens.get(path) ?? {};
    const isCalm = [...(targets.get(path) ?? [])].every((target) => troubleOf(target).length === 0);
    const found = variants.map((variant) =>
      examine(resolver, path, variant, isCalm ? [] : suspectsOf(variant)),
    );
    trouble.set(path, absent.concat(oddRegions(found)));
    findings.set(path, found);
  }
  return findings;
}

const surveys = new WeakMap<Resolver, Map<string, Finding[]>>();

/**
 * Examines every definition in every theme, without listing the themes: a definition is looked at
 * once, unless it is computed or something that it refers to is troubled somewhere.
 */
export function survey(resolver: Resolver): ReadonlyMap<string, readonly Finding[]> {
  let findings = surveys.get(resolver);
  if (!findings) surveys.set(resolver, (findings = runSurvey(resolver)));
  return findings;
}
