import { cssVar } from '../../text/css-text.ts';
import type { Definition, Region, Token, TokenData, Traits } from '../model.ts';
import type { ThemeSpace } from '../themes/space.ts';
import { evaluate } from '../values/evaluate.ts';
import type { Evaluated, Surroundings } from '../values/evaluated.ts';
import type { Reference } from '../values/references.ts';
import type { Lookup, Target } from '../values/substitute.ts';
import { TokenError } from '../values/token-error.ts';
import { absenceAt, type Table, type Variant } from './merge.ts';
import type { GroupTraits } from './traits.ts';
import type { Variables } from './variables.ts';

/** What working out one outcome needs of the resolver. */
export interface Lookups {
  space: ThemeSpace;
  tokens: Table<Definition>;
  traits: GroupTraits;
  variables: Variables;
  assigned: ReadonlyMap<string, TokenData['assigned'][number]>;
  /** The token and the theme that a reference means. `{dark:color.text}` changes one `axis`. */
  targetOf(path: string, theme: Region): { path: string; theme: Region; axis?: string };
  hasName: Surroundings['hasName'];
  /** The outcome, if it has been worked out already. */
  known(path: string, theme: Region): Outcome | undefined;
}

interface Found {
  variant: Variant<Definition>;
  /** The themes that have this same outcome, because everything that it looked up is the same in them. */
  when: Region;
}

interface Resolved extends Found {
  token: Token;
  error?: undefined;
  /** The declaration's value, with references kept as `var()` where CSS can. */
  css: string;
  /** Further declarations, by variable: the parts of typography. */
  parts?: ReadonlyMap<string, string>;
  /** `css` has a `var()` for every reference, so one declaration serves all themes in which the variant wins. */
  followsReferences: boolean;
  derivation?: string;
}

export interface Failed extends Found {
  token?: undefined;
  error: TokenError;
}

/** What a definition comes to in some themes: a token, or the reason why it has no value. */
export type Outcome = Resolved | Failed;

export function brokenReference(target: string, keys: TokenError['keys']): TokenError {
  const message = `refers to {${target}}, which cannot be resolved`;
  return new TokenError('broken-reference', message, { keys, target });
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
function partDeclarations({ variables }: Lookups, token: Token, { parts, aliased }: Evaluated) {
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
  resolver: Lookups,
  path: string,
  variant: Variant<Definition>,
  theme: Region,
): Outcome {
  const { item, document } = variant;
  let { when } = variant;
  let hasOneType = true;

  const trait = <Key extends keyof Traits>(key: Key) => {
    const found = resolver.traits.read(key, path, variant, theme);
    when &= found.when;
    if (key === 'type') hasOneType = found.when === variant.when;
    return found.value;
  };
  const find = ({ path: written }: Reference): Target | undefined => {
    const { path: target, theme: at, axis } = resolver.targetOf(written, theme);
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
    const meant = resolver.targetOf(target, theme);
    if (resolver.known(meant.path, meant.theme)) throw brokenReference(target, keys);
    throw new TokenError('missing-reference', `refers to {${target}}, which does not exist`, {
      keys,
      target,
    });
  };

  try {
    const variable = resolver.variables.of(path);
    const owner = resolver.variables.ownerOf(variable);
    if (owner !== path && !resolver.variables.isSynonym(path)) {
      const remedy = 'Rename one of them, or set variableName in the config.';
      throw new TokenError('variable-collision', `and ${owner} both become ${variable}. ${remedy}`);
    }
    const result = evaluate(item, {
      path,
      lookup,
      find,
      hasName: resolver.hasName,
      groupType: () => trait('type'),
    });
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
    if (item.extensions) token.extensions = item.extensions;
    if (item.symbol) token.symbol = item.symbol;
    if (item.category) token.category = item.category;
    if (item.presenter) token.presenter = item.presenter;
    if (result.aliased) linkChain(token, result.aliased);
    const parts = partDeclarations(resolver, token, result);
    // Which parts an alias has depends on its target, which may differ by theme.
    const followsReferences = result.followsReferences && hasOneType && !(parts && result.aliased);
    return {
      variant,
      when,
      token,
      css: result.live,
      parts,
      followsReferences,
      derivation: result.derivation,
    };
  } catch (error) {
    if (error instanceof TokenError) return { variant, when, error };
    throw error;
  }
}
