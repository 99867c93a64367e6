import type { Layer, Region, TokenSystem } from '../model.ts';
import { casesIn } from '../resolve/cases.ts';
import { type Resolver, resolverOf } from '../resolve/resolver.ts';
import { survey, type SurveyedVariant } from '../resolve/survey.ts';
import { declaredValue, UNSET, variablesOf, withoutReferences } from './declarations.ts';

/** Variable → value. */
type Declarations = Map<string, string>;

/** Declarations for the scopes whose theme is in one of the regions. Later rules win. */
export interface Rule {
  /** The layer that it comes from. The rule that resets what some themes lack has none, nor has a patch's. */
  layer?: Layer;
  regions: Region[];
  declarations: Declarations;
}

/** A variant with one case per value. With too many to write out it keeps its `var()`, which is as true. */
function withoutAliases(
  resolver: Resolver,
  path: string,
  surveyed: SurveyedVariant,
): SurveyedVariant {
  const { cases, complete } = casesIn(resolver, path, surveyed.variant.when);
  if (!complete) return surveyed;
  return {
    ...surveyed,
    cases: cases.map(({ when, outcome }) => ({ when, outcome: withoutReferences(outcome) })),
  };
}

function variablesInAnyCase(variants: readonly SurveyedVariant[]): Set<string> {
  const variables = new Set<string>();
  for (const { cases } of variants)
    for (const { outcome } of cases)
      for (const variable of variablesOf(outcome)) variables.add(variable);
  return variables;
}

/**
 * One rule per layer, in order. After it come narrower rules for what that layer cannot say in one
 * declaration: computed values that differ by another axis, and tokens inherited through `$extends`.
 */
export function rulesOf(system: TokenSystem, resolveAliases = false): Rule[] {
  const resolver = resolverOf(system);
  const { space } = resolver;
  const reset: Rule = { regions: [space.all], declarations: new Map() };
  const byLayer = new Map<Layer, { main: Rule; narrower: Map<string, Rule> }>();
  for (const layer of system.data.layers) {
    const main = { layer, regions: [space.ofLayer(layer)], declarations: new Map() };
    byLayer.set(layer, { main, narrower: new Map() });
  }

  const declare = (variable: string, { variant, cases }: SurveyedVariant) => {
    const { layer, inherited } = variant;
    const rules = byLayer.get(layer);
    if (!rules) return;
    const usual = cases.find(({ outcome }) => outcome.token) ?? cases[0];
    if (usual && !inherited && !rules.main.declarations.has(variable)) {
      rules.main.declarations.set(variable, declaredValue(usual.outcome, variable));
    }
    const exceptions = new Map<string, Region[]>();
    for (const found of cases) {
      const value = declaredValue(found.outcome, variable);
      if (!inherited && value === rules.main.declarations.get(variable)) continue;
      exceptions.set(value, [...(exceptions.get(value) ?? []), found.when]);
    }
    for (const [value, list] of exceptions) {
      const regions = space.merge(list);
      const rule = rules.narrower.get(regions.join()) ?? {
        layer,
        regions,
        declarations: new Map(),
      };
      rule.declarations.set(variable, value);
      rules.narrower.set(regions.join(), rule);
    }
  };

  for (const [path, surveyed] of survey(resolver)) {
    if (resolver.variables.isSynonym(path)) continue;
    const variants = resolveAliases
      ? surveyed.map((one) => withoutAliases(resolver, path, one))
      : surveyed;
    for (const variable of variablesInAnyCase(variants)) {
      if (resolver.tokens.get(path)?.absent.length) reset.declarations.set(variable, UNSET);
      for (const variant of variants) declare(variable, variant);
    }
  }
  const rules = [...byLayer.values()].flatMap(({ main, narrower }) => [main, ...narrower.values()]);
  return [reset, ...rules].filter(({ declarations }) => declarations.size > 0);
}
