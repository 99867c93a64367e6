import { cssVar } from '../../text/css-text.ts';
import { asFraction, modifyColor } from './dialects/color-math.ts';
import { evaluateCss } from './dialects/css.ts';
import { computeMath } from './dialects/math.ts';
import { inferType } from './infer-type.ts';
import type { Definition, Json, Tier, Token } from '../model.ts';
import { Problem } from './token-error.ts';
import { asReference, type Reference } from './references.ts';
import { render, type Rendered } from './render.ts';
import {
  checkLength,
  type Lookup,
  substitute,
  type Substituted,
  type Target,
} from './substitute.ts';
import { definitionOf } from './types/index.ts';
import { withAlpha } from './with-alpha.ts';

/** What a definition comes to, given the tokens that it refers to. */
export interface Evaluated extends Rendered {
  type: string;
  raw: Json;
  tier: Tier;
  /** The token that the whole value refers to. */
  aliased?: Target;
  /** How it was computed from other tokens, if it was. */
  derivation?: string;
  /** The parts that get a variable of their own, by the end of its name. */
  parts?: Map<string, Rendered>;
}

export interface Surroundings {
  path: string;
  lookup: Lookup;
  /** As `lookup`, but gives nothing for a token that is absent or broken. */
  find: (reference: Reference) => Target | undefined;
  /** The `$type` of the groups around the token. Asked for only when nothing else tells. */
  groupType: () => string | undefined;
}

/** Most tokens are just another's value, which has been checked and written already. */
function isPlainAlias({ type, alpha, modify, role }: Definition, target: Target): boolean {
  if (alpha !== undefined || modify || role || target.pinned) return false;
  return (type ?? target.type) === target.type && target.type !== 'typography';
}

/** Applies a colour's modifier and its `alpha`. */
function recolor(result: Evaluated, { alpha, modify }: Definition, lookup: Lookup): Evaluated {
  if (result.type !== 'color') {
    throw new Problem(
      'invalid-value',
      `is a ${result.type}, and only a colour has an alpha or a modifier. Remove that.`,
    );
  }
  const filled = (value: Json) => substitute(value, lookup).raw;
  let changed = result;
  if (modify?.kind === 'alpha')
    changed = { ...result, ...withAlpha(result.raw, result, asFraction(filled(modify.amount))) };
  else if (modify) {
    const raw = modifyColor(result.raw, {
      ...modify,
      amount: filled(modify.amount),
      color: filled(modify.color ?? null),
    });
    changed = { ...result, ...render('color', raw), raw, portable: false };
  }
  if (alpha !== undefined)
    changed = { ...changed, ...withAlpha(changed.raw, changed, filled(alpha)) };
  if (result.tier === 'primitive' && !modify) return changed;
  return { ...changed, tier: 'derived', derivation: modify?.kind ?? 'alpha' };
}

function evaluateValue(
  definition: Definition,
  aliased: Token | undefined,
  around: Surroundings,
): Evaluated {
  const substituted: Substituted = definition.verbatim
    ? { raw: definition.value, links: new Map() }
    : substitute(definition.value, around.lookup);
  // Format module, "Type": its own, then its target's, then its group's.
  const stated = definition.type ?? aliased?.type ?? around.groupType();
  const known =
    definition.dialect === 'math' ? computeMath(substituted, stated, definition) : stated;
  const { raw, links, derivation } = substituted;
  const type = known ?? inferType(raw, around.path);
  const { value, live, portable } = render(type, raw, links);
  checkLength(value.length);

  const parts = new Map<string, Rendered>();
  for (const { suffix, type: partType, keys } of definitionOf(type).parts?.(raw) ?? []) {
    if (suffix) parts.set(suffix, render(partType, raw, links, keys));
  }
  const linkedTier = derivation ? 'derived' : 'semantic';
  return {
    value,
    live,
    // Whether a value needs converting may depend on the value.
    portable: portable && !(definition.dialect && links.size),
    type,
    // An alias in a list of shadows or stops may stand for several of them.
    raw: (type === 'shadow' || type === 'gradient') && Array.isArray(raw) ? raw.flat() : raw,
    tier: links.size ? linkedTier : 'primitive',
    aliased,
    derivation,
    parts: parts.size ? parts : undefined,
  };
}

/** Resolves one definition. Throws a `Problem` when it has no value. */
export function evaluate(definition: Definition, around: Surroundings): Evaluated {
  if (definition.dialect === 'css') return evaluateCss(definition, around);
  const reference = definition.verbatim ? undefined : asReference(definition.value);
  if (reference && definition.fallback !== undefined && !around.find(reference)) {
    const literal = { ...definition, value: definition.fallback, fallback: undefined };
    return { ...evaluate(literal, around), portable: false };
  }
  const aliased = reference?.into.length === 0 ? around.lookup(reference, []) : undefined;
  if (aliased && isPlainAlias(definition, aliased)) {
    const { type, value, raw, variable } = aliased;
    return { value, live: cssVar(variable), portable: true, type, raw, tier: 'semantic', aliased };
  }
  const result = evaluateValue(definition, aliased, around);
  return definition.alpha === undefined && !definition.modify
    ? result
    : recolor(result, definition, around.lookup);
}
