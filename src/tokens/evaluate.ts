import { cssVar } from './css-text.ts';
import { inferType } from './infer-type.ts';
import type { Definition, Json, Tier, Token } from './model.ts';
import { Problem } from './problem.ts';
import { asReference } from './references.ts';
import { render, type Rendered } from './render.ts';
import { checkLength, type Lookup, substitute } from './substitute.ts';
import { definitionOf } from './types/index.ts';
import { withAlpha } from './with-alpha.ts';

/** What a definition comes to, given the tokens that it refers to. */
export interface Evaluated extends Rendered {
  type: string;
  raw: Json;
  tier: Tier;
  /** The token that the whole value refers to. */
  aliased?: Token;
  /** How it was computed from other tokens, if it was. */
  derivation?: string;
  /** The parts that get a variable of their own, by the end of its name. */
  parts?: Map<string, Rendered>;
}

export interface Surroundings {
  path: string;
  lookup: Lookup;
  /** The `$type` of the groups around the token. Asked for only when nothing else tells. */
  groupType(): string | undefined;
}

/** Most tokens are just another's value, which has been checked and written already. */
function isPlainAlias({ type, alpha }: Definition, target: Token): boolean {
  return (
    alpha === undefined && (type ?? target.type) === target.type && target.type !== 'typography'
  );
}

/** Resolves one definition. Throws a `Problem` when it has no value. */
export function evaluate(definition: Definition, around: Surroundings): Evaluated {
  const reference = asReference(definition.value);
  const aliased = reference?.into.length === 0 ? around.lookup(reference, []) : undefined;
  if (aliased && isPlainAlias(definition, aliased)) {
    const { type, value, raw, variable } = aliased;
    return { value, live: cssVar(variable), portable: true, type, raw, tier: 'semantic', aliased };
  }

  const substituted = substitute(definition.value, around.lookup);
  const { links } = substituted;
  let { raw, derivation } = substituted;
  // Format module, "Type": its own, then its target's, then its group's.
  const type =
    definition.type ?? aliased?.type ?? around.groupType() ?? inferType(raw, around.path);

  let rendered = render(type, raw, links);
  checkLength(rendered.value.length);
  if (definition.alpha !== undefined) {
    if (type !== 'color')
      throw new Problem('invalid-value', `is a ${type}, which has no alpha. Remove "alpha".`);
    ({ raw, ...rendered } = withAlpha(
      raw,
      rendered,
      substitute(definition.alpha, around.lookup).raw,
    ));
    if (links.size) derivation = 'alpha';
  }

  const named = definitionOf(type).parts?.(raw) ?? [];
  const parts = new Map<string, Rendered>();
  for (const { suffix, type: partType, keys } of named) {
    if (suffix) parts.set(suffix, render(partType, raw, links, keys));
  }
  // An alias in a list of shadows or stops may stand for several of them.
  if ((type === 'shadow' || type === 'gradient') && Array.isArray(raw)) raw = raw.flat();

  const linkedTier = derivation ? 'derived' : 'semantic';
  const tier = links.size ? linkedTier : 'primitive';
  const { value, live, portable } = rendered;
  return {
    value,
    live,
    portable,
    type,
    raw,
    tier,
    aliased,
    derivation,
    parts: parts.size ? parts : undefined,
  };
}
