import type { Json } from '../../data/json.ts';
import { cssVar } from '../../text/css-text.ts';
import type { Definition, Token } from '../model.ts';
import { bareChannels, toChannels } from './bare-channels.ts';
import { checkModifier, modifyColor } from './dialects/color-math.ts';
import { evaluateCss } from './dialects/css.ts';
import { addUnits, computeMath } from './dialects/math.ts';
import type { Evaluated, Surroundings } from './evaluated.ts';
import { inferType } from './infer-type.ts';
import { isPlaceholder } from './placeholders.ts';
import { asReference } from './references.ts';
import { render, type Rendered } from './render.ts';
import {
  checkLength,
  type Lookup,
  substitute,
  type Substituted,
  type Target,
} from './substitute.ts';
import { TokenError } from './token-error.ts';
import { typeNamed } from './types/index.ts';
import { withAlpha } from './with-alpha.ts';

/** Most tokens are just another's value, which has been checked and written already. */
function isPlainAlias({ type, alpha, modify, role }: Definition, target: Target): boolean {
  if (alpha !== undefined || modify || role || target.pinned) return false;
  return (type ?? target.type) === target.type && target.type !== 'typography';
}

/** Applies a colour's modifier and its `alpha`. */
function recolor(
  result: Evaluated,
  { alpha, modify: written }: Definition,
  lookup: Lookup,
): Evaluated {
  if (result.type !== 'color') {
    throw new TokenError(
      'invalid-value',
      `is a ${result.type}, and only a colour has an alpha or a modifier. Remove that.`,
    );
  }
  const filled = (value: Json) => substitute(value, lookup).raw;
  const modify = written === undefined ? undefined : checkModifier(filled(written));
  let changed = result;
  if (modify?.kind === 'alpha')
    changed = { ...result, ...withAlpha(result.raw, result, modify.amount) };
  else if (modify) {
    const raw = modifyColor(result.raw, modify);
    changed = { ...result, ...render('color', raw), raw, followsReferences: false };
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
    : substitute(definition.value, around.lookup, (reference) =>
        isPlaceholder(reference, definition, around),
      );
  // Format module, "Type": its own, then its target's, then its group's.
  const stated = definition.type ?? aliased?.type ?? around.groupType();
  if (definition.unit && !definition.dialect) addUnits(substituted, stated, definition.unit);
  const known =
    definition.dialect === 'math' ? computeMath(substituted, stated, definition) : stated;
  const { raw, links, derivation } = substituted;
  const type = known ?? inferType(raw, around.path);
  const { value, live, followsReferences } = render(type, raw, links);
  checkLength(value.length);

  const parts = new Map<string, Rendered>();
  for (const { suffix, type: partType, keys } of typeNamed(type).parts?.(raw) ?? []) {
    if (suffix) parts.set(suffix, render(partType, raw, links, keys));
  }
  const linkedTier = derivation ? 'derived' : 'semantic';
  return {
    value,
    live,
    // Whether a value needs converting may depend on the value.
    followsReferences:
      followsReferences && !((definition.dialect ?? definition.unit) && links.size),
    type,
    // An alias in a list of shadows or stops may stand for several of them.
    raw: (type === 'shadow' || type === 'gradient') && Array.isArray(raw) ? raw.flat() : raw,
    tier: links.size ? linkedTier : 'primitive',
    aliased,
    derivation,
    parts: parts.size ? parts : undefined,
  };
}

/** Gives a colour's variable the form that stylesheets expect of it, whatever form its value has. */
function inColorForm(result: Evaluated, form: NonNullable<Definition['colorForm']>): Evaluated {
  const bare = bareChannels(result);
  if (form === 'whole')
    return bare ? { ...result, raw: result.value, live: `${bare.name}(${result.live})` } : result;
  if (bare?.name === form.name && bare.commas === form.commas) return result;
  const channels = toChannels(result.value, form);
  const followsReferences = result.tier === 'primitive' && result.followsReferences;
  return {
    ...result,
    value: `${form.name}(${channels})`,
    raw: channels,
    live: channels,
    followsReferences,
  };
}

/** Resolves one definition. Throws a `TokenError` when it has no value. */
export function evaluate(definition: Definition, around: Surroundings): Evaluated {
  if (definition.dialect === 'css') return evaluateCss(definition, around);
  const { colorForm } = definition;
  if (colorForm)
    return inColorForm(evaluate({ ...definition, colorForm: undefined }, around), colorForm);
  const reference = definition.verbatim ? undefined : asReference(definition.value);
  if (reference && definition.fallback !== undefined && !around.find(reference)) {
    const literal = { ...definition, value: definition.fallback, fallback: undefined };
    return { ...evaluate(literal, around), followsReferences: false };
  }
  const aliased = reference?.into.length === 0 ? around.lookup(reference, []) : undefined;
  if (aliased && isPlainAlias(definition, aliased)) {
    const { type, value, raw, variable } = aliased;
    return {
      value,
      live: cssVar(variable),
      followsReferences: true,
      type,
      raw,
      tier: 'semantic',
      aliased,
    };
  }
  const result = evaluateValue(definition, aliased, around);
  return definition.alpha === undefined && !definition.modify
    ? result
    : recolor(result, definition, around.lookup);
}
