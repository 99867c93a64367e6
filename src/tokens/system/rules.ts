import type { Case } from '../resolve/cases.ts';
import type { Layer, TokenData } from '../model.ts';
import { resolverOf } from '../resolve/resolver.ts';
import { type Finding, survey } from '../resolve/survey.ts';
import type { Region } from '../themes/space.ts';
import { withoutAliases } from './declarations.ts';

/** Variable → value. */
type Declarations = Map<string, string>;

/** Declarations for the scopes whose theme is in one of the regions. Later rules win. */
export interface Rule {
  /** None for the rule that resets what some themes lack. */
  layer?: Layer;
  regions: Region[];
  declarations: Declarations;
}

/** Makes a custom property as good as never declared, even where an outer scope has it. */
const UNSET = 'initial';

function variablesOf(findings: readonly Finding[]): Set<string> {
  const variables = new Set<string>();
  for (const { outcome } of findings.flatMap(({ cases }) => cases)) {
    if (!outcome.token) continue;
    variables.add(outcome.token.variable);
    for (const variable of outcome.parts?.keys() ?? []) variables.add(variable);
  }
  return variables;
}

function valueOf(variable: string, { outcome }: Case): string {
  if (!outcome.token) return UNSET;
  return variable === outcome.token.variable
    ? outcome.css
    : (outcome.parts?.get(variable) ?? UNSET);
}

/**
 * One rule per layer, in order. After it come narrower rules for what that layer cannot say in one
 * declaration: computed values that differ by another axis, and tokens inherited through `$extends`.
 */
export function rulesOf(data: TokenData, resolveAliases = false): Rule[] {
  const resolver = resolverOf(data);
  const { space } = resolver;
  const reset: Rule = { regions: [space.all], declarations: new Map() };
  const byLayer = new Map<Layer, { main: Rule; narrower: Map<string, Rule> }>();
  for (const layer of data.layers) {
    const main = { layer, regions: [space.ofLayer(layer)], declarations: new Map() };
    byLayer.set(layer, { main, narrower: new Map() });
  }

  const declare = (variable: string, { variant, cases }: Finding) => {
    const { layer, inherited } = variant;
    const rules = byLayer.get(layer);
    if (!rules) return;
    const usual = cases.find(({ outcome }) => outcome.token) ?? cases[0];
    if (usual && !inherited && !rules.main.declarations.has(variable)) {
      rules.main.declarations.set(variable, valueOf(variable, usual));
    }
    const exceptions = new Map<string, Region[]>();
    for (const found of cases) {
      const value = valueOf(variable, found);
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
    const findings = resolveAliases
      ? surveyed.map((finding) => withoutAliases(resolver, path, finding))
      : surveyed;
    for (const variable of variablesOf(findings)) {
      if (resolver.tokens.get(path)?.absent.length) reset.declarations.set(variable, UNSET);
      for (const finding of findings) declare(variable, finding);
    }
  }
  const rules = [...byLayer.values()].flatMap(({ main, narrower }) => [main, ...narrower.values()]);
  return [reset, ...rules].filter(({ declarations }) => declarations.size > 0);
}
