import { cached } from '../../data/collections.ts';
import type { Definition, Region, Token } from '../model.ts';
import { covers } from '../themes/space.ts';
import { bareChannels } from '../values/bare-channels.ts';
import { LIMITS } from '../values/limits.ts';
import { referencesIn } from '../values/references.ts';
import { isWideKeyword } from '../values/types/definition.ts';
import { type Case, casesIn } from './cases.ts';
import { dependencyOrder, graphOf } from './graph.ts';
import type { Variant } from './merge.ts';
import type { Resolver } from './resolver.ts';

/** What one variant comes to across all the themes in which it wins. */
export interface SurveyedVariant {
  variant: Variant<Definition>;
  /** For a plain literal or alias just one, which stands for all of those themes. */
  cases: Case[];
  /** It is computed, and has more results than can be written out. */
  overflows: boolean;
}

/** Where the CSS needs none of the cases and only errors are looked for, this many are enough. */
const SAMPLE = 64;

/** `risky` are the themes in which something that the variant refers to may fail it. */
function examine(
  resolver: Resolver,
  path: string,
  variant: Variant<Definition>,
  risky: Region[],
): SurveyedVariant {
  const first = resolver.outcome(path, resolver.space.sample(variant.when));
  const isPlain = first?.token !== undefined && first.followsReferences;
  if (isPlain && risky.length === 0) {
    return { variant, cases: [{ when: variant.when, outcome: first }], overflows: false };
  }
  // What looked nothing up that varies has this one result.
  if (first && covers(first.when, variant.when)) {
    return { variant, cases: [{ when: variant.when, outcome: first }], overflows: false };
  }
  const isComputed = first?.token !== undefined && !isPlain;
  const limit = isComputed ? LIMITS.cases : SAMPLE;
  const { cases, complete } = casesIn(resolver, path, variant.when, limit, risky);
  return { variant, cases, overflows: isComputed && !complete };
}

/** What decides how a `var()` of the token may be written. */
export function formOf(token: Token): string {
  if (token.type === 'color' && token.raw !== token.value)
    return bareChannels(token)?.name ?? 'color';
  return token.value === 'none' || isWideKeyword(token.value) ? token.value : token.type;
}

/** The themes in which a path is broken, or has another form than it first has. */
function brokenOrReshaped(surveyed: SurveyedVariant[]): Region[] {
  const regions: Region[] = [];
  let first: string | undefined;
  for (const { cases } of surveyed) {
    for (const { when, outcome } of cases) {
      const form = outcome.token && formOf(outcome.token);
      first ??= form;
      if (form === undefined || form !== first) regions.push(when);
    }
  }
  return regions;
}

function runSurvey(resolver: Resolver): ReadonlyMap<string, readonly SurveyedVariant[]> {
  const { space, tokens } = resolver;
  const graph = graphOf(resolver);
  const results = new Map<string, SurveyedVariant[]>();
  const pending: SurveyedVariant[] = [];
  for (const path of tokens.keys()) results.set(path, pending);

  /** Path → the themes in which it is absent, broken or of another form. Until it is examined, all. */
  const risks = new Map<string, readonly Region[]>();
  const risksOf = (path: string) =>
    risks.get(path) ?? [...(tokens.get(path)?.absent ?? []), space.all];
  const isSafe = (path: string) => {
    for (const target of graph.targets.get(path) ?? []) if (risksOf(target).length) return false;
    return true;
  };
  const risksFor = ({ item, when }: Variant<Definition>) =>
    referencesIn(item)
      .flatMap(({ path }) => risksOf(path))
      .filter((region) => space.intersect(region, when));

  for (const path of dependencyOrder(graph)) {
    const { variants = [], absent = [] } = tokens.get(path) ?? {};
    const safe = isSafe(path);
    const surveyed = variants.map((variant) =>
      examine(resolver, path, variant, safe ? [] : risksFor(variant)),
    );
    const reshaped = brokenOrReshaped(surveyed);
    risks.set(path, reshaped.length ? absent.concat(reshaped) : absent);
    results.set(path, surveyed);
  }
  return results;
}

/**
 * Examines every definition in every theme, without listing the themes. A definition is resolved
 * once, unless it is computed, or refers to a token that is absent or broken in some theme.
 */
export const survey = /* @__PURE__ */ cached(runSurvey);
