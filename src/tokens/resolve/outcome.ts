import { cssVar } from '../../text/css-text.ts';
import { type Evaluated, evaluate } from '../values/evaluate.ts';
import { absenceAt, type Variant } from './merge.ts';
import type { Definition, Token, Traits } from '../model.ts';
import { Problem } from '../values/token-error.ts';
import type { Reference } from '../values/references.ts';
import type { Resolver } from './resolver.ts';
import type { Lookup, Target } from '../values/substitute.ts';
import type { Region } from '../themes/space.ts';

interface Found {
  variant: Variant<Definition>;
  /** Themes that are sure to give the same: all that was looked up is alike in them. */
  when: Region;
}

interface Resolved extends Found {
  token: Token;
  problem?: undefined;
  /** The declaration's value, with references kept as `var()` where CSS can. */
  css: string;
  /** Further declarations, by variable: the parts of typography. */
  parts?: ReadonlyMap<string, string>;
  /** The CSS is right wherever the variant wins, as long as its references resolve alike. */
  portable: boolean;
  derivation?: string;
}

export interface Failed extends Found {
  token?: undefined;
  problem: Problem;
}

export type Outcome = Resolved | Failed;

export function brokenReference(target: string, keys: Problem['keys']): Problem {
  const message = `refers to {${target}}, which cannot be resolved`;
  return new Problem('broken-reference', message, { keys, target });
}

const nextHop = new WeakMap<Token, Token>();
const EAGER_HOPS = 64;

/** Lists of every hop would take quadratic memory for a very long chain, so those are built on demand. */
function linkChain(token: Token, aliased: Token): void {
  if (!nextHop.has(aliased) && aliased.aliasChain.length < EAGER_HOPS) {
    token.aliasChain = [aliased.path, ...aliased.aliasChain];
    return;
  }
  nextHop.set(token, aliased);
  const get = () => {
    const chain: string[] = [];
    let last = token;
    for (let hop = nextHop.get(last); hop; hop = nextHop.get(last)) chain.push((last = hop).path);
    return chain.concat(last.aliasChain);
  };
  Object.defineProperty(token, 'aliasChain', { enumerable: true, get });
}

/** A real token keeps its variable, even where a part of some typography would have that name. */
function partDeclarations({ variables }: Resolver, token: Token, { parts, aliased }: Evaluated) {
  if (!parts) return undefined;
  const declarations = new Map<string, string>();
  for (const [suffix, part] of parts) {
    if (variables.ownerOf(token.variable + suffix) !== undefined) continue;
    const shared =
      aliased?.type === token.type &&
      !aliased.pinned &&
      variables.ownerOf(aliased.variable + suffix) === undefined;
    declarations.set(
      token.variable + suffix,
      shared ? cssVar(aliased.variable + suffix) : part.live,
    );
  }
  return declarations;
}

/** The outcome of one variant in `theme`. What it refers to must have been resolved already. */
export function outcomeOf(
  resolver: Resolver,
  path: string,
  variant: Variant<Definition>,
  theme: Region,
): Outcome {
  const { item, document } = variant;
  let { when } = variant;
  let typeIsSteady = true;

  const trait = <Key extends keyof Traits>(key: Key) => {
    const found = resolver.traits.read(key, path, variant, theme);
    when &= found.when;
    if (key === 'type') typeIsSteady = found.when === variant.when;
    return found.value;
  };
  const find = ({ path: written }: Reference): Target | undefined => {
    const { path: target, theme: at, axis } = resolver.aim(written, theme);
    const outcome = resolver.known(target, at);
    const alike = outcome?.when ?? absenceAt(resolver.tokens.get(target), at, resolver.space);
    when &= axis === undefined ? alike : resolver.space.widen(alike, axis);
    return (
      outcome?.token && (axis === undefined ? outcome.token : { ...outcome.token, pinned: true })
    );
  };
  const lookup: Lookup = (reference, keys) => {
    const token = find(reference);
    if (token) return token;
    const target = reference.path;
    const aimed = resolver.aim(target, theme);
    if (resolver.known(aimed.path, aimed.theme)) throw brokenReference(target, keys);
    throw new Problem('missing-reference', `refers to {${target}}, which does not exist`, {
      keys,
      target,
    });
  };

  try {
    const variable = resolver.variables.of(path);
    const owner = resolver.variables.ownerOf(variable);
    if (owner !== path && !resolver.variables.isSynonym(path)) {
      const remedy = 'Rename one of them, or set variableName in the config.';
      throw new Problem('variable-collision', `and ${owner} both become ${variable}. ${remedy}`);
    }
    const result = evaluate(item, { path, lookup, find, groupType: () => trait('type') });
    const assigned = resolver.assigned.get(path);
    const token: Token = {
      path,
      type: result.type,
      value: result.value,
      raw: result.raw,
      variable,
      aliasChain: [],
      tier: trait('tier') ?? assigned?.tier ?? result.tier,
      stability: trait('stability') ?? assigned?.stability ?? 'stable',
      file: document.file,
    };
    const deprecated = trait('deprecated');
    if (deprecated !== undefined && deprecated !== false) token.deprecated = deprecated || true;
    if (item.description) token.description = item.description;
    if (result.aliased) linkChain(token, result.aliased);
    const parts = partDeclarations(resolver, token, result);
    // Which parts an alias has depends on its target, which may differ by theme.
    const portable = result.portable && typeIsSteady && !(parts && result.aliased);
    return {
      variant,
      when,
      token,
      css: result.live,
      parts,
      portable,
      derivation: result.derivation,
    };
  } catch (error) {
    if (error instanceof Problem) return { variant, when, problem: error };
    throw error;
  }
}
