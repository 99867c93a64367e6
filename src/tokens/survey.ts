import { type Case, casesOf } from './cases.ts';
import { LIMITS } from './limits.ts';
import type { Variant } from './merge.ts';
import type { Definition } from './model.ts';
import { referencesIn } from './references.ts';
import type { Resolver } from './resolver.ts';
import type { Region } from './theme-space.ts';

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
function dependencyOrder(targets: ReadonlyMap<string, string[][]>): string[] {
  const waiting = new Map<string, number>();
  const referrers = new Map<string, string[]>();
  const order: string[] = [];
  for (const [path, lists] of targets) {
    const present = lists.flat().filter((target) => targets.has(target));
    if (present.length) waiting.set(path, present.length);
    else order.push(path);
    for (const target of present) {
      const list = referrers.get(target);
      if (list) list.push(path);
      else referrers.set(target, [path]);
    }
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

function runSurvey(resolver: Resolver): Map<string, Finding[]> {
  const { space, tokens } = resolver;
  const targets = new Map<string, string[][]>();
  const findings = new Map<string, Finding[]>();
  for (const [path, { variants }] of tokens) {
    targets.set(
      path,
      variants.map(({ item }) => referencesIn(item).map((reference) => reference.path)),
    );
    findings.set(path, []);
  }
  /** Per path, the themes in which it may be absent, broken or of another type. */
  const trouble = new Map<string, Region[]>();
  const troubleOf = (path: string) =>
    trouble.get(path) ?? [...(tokens.get(path)?.absent ?? []), space.all];

  for (const path of dependencyOrder(targets)) {
    const { variants = [], absent = [] } = tokens.get(path) ?? {};
    const found = variants.map((variant, index): Finding => {
      const suspects = (targets.get(path)?.[index] ?? [])
        .flatMap(troubleOf)
        .filter((region) => space.intersect(region, variant.when));
      const first = resolver.outcome(path, space.pick(variant.when));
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
    });
    const cases = found.flatMap((finding) => finding.cases);
    const type = cases.find(({ outcome }) => outcome.token)?.outcome.token?.type;
    const odd = cases.filter(({ outcome }) => !outcome.token || outcome.token.type !== type);
    trouble.set(path, [...absent, ...odd.map(({ when }) => when)]);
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
