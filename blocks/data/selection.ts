import { didYouMean } from '../../src/text/suggest.ts';
import type { Tier } from '../../src/tokens/model.ts';
import { ancestorsOf, isWithin, pathMatcher, shortPath, TIERS } from '../../src/tokens/values.ts';
import type { Catalog, ShownToken } from './catalog.ts';
import type { TokenEntry, TypeName } from './entry.ts';

/** The props by which every block chooses its tokens. A token must pass all that are given. */
export interface Selection {
  /** Path globs such as `color.**`, or a predicate. */
  filter?: string | readonly string[] | ((token: TokenEntry) => boolean);
  /** Only tokens of these types. */
  type?: TypeName | readonly TypeName[];
  /** Only tokens of these tiers. */
  tier?: Tier | readonly Tier[];
  /** Only tokens that a stylesheet's `@tokens` comment puts in these categories. */
  category?: string | readonly string[];
}

function filterTest(catalog: Catalog, filter: Selection['filter']) {
  if (filter === undefined || filter === '') return () => true;
  if (typeof filter === 'function') return (token: ShownToken) => filter(catalog.entryOf(token));
  // A glob takes in the tokens below it, so `a.$root` needs help only where `a` is itself the token.
  const globs = [filter]
    .flat()
    .map((glob) => (catalog.find(glob)?.path === shortPath(glob) ? shortPath(glob) : glob));
  // Among flat names, `acme` is the group of `acme-ink`, unless it is a token or a group itself.
  const isFlatGroup = (glob: string) =>
    /^[\w-]+$/.test(glob) && !catalog.tokens.some(({ path }) => isWithin(path, glob));
  const matches = pathMatcher(globs.map((glob) => (isFlatGroup(glob) ? `${glob}-*` : glob)));
  return (token: ShownToken) => matches(token.path);
}

/** Every token that passes, with Tailwind's mappings. */
export function matchingTokens(
  catalog: Catalog,
  { filter, type, tier, category }: Selection,
): readonly ShownToken[] {
  if (!filter && !type && !tier && !category) return catalog.tokens;
  const categories: unknown[] | undefined = category ? [category].flat() : undefined;
  const types = type && [type].flat();
  const tiers = tier && [tier].flat();
  const passes = filterTest(catalog, filter);
  return catalog.tokens.filter(
    (token) =>
      (!types || types.includes(token.type)) &&
      (!tiers || tiers.includes(token.tier)) &&
      (!categories || categories.includes(token.category)) &&
      passes(token),
  );
}

/** The tokens that a block lists. */
export function selectTokens(catalog: Catalog, selection: Selection): readonly ShownToken[] {
  return catalog.distinct(matchingTokens(catalog, selection));
}

function globAdvice(glob: string, tokens: readonly ShownToken[]): string {
  if (tokens.some(({ type }) => type === glob))
    return ` For the tokens of that type, write type="${glob}".`;
  const groups = new Set(tokens.flatMap(({ path }) => ancestorsOf(path).reverse()));
  const stem = glob.replace(/\.?\*.*$/, '');
  const rest = glob.slice(stem.length);
  const names = [...groups, ...(rest ? [] : tokens.map(({ path }) => path))];
  const guesses = names.map((name) => name + rest);
  const roots = [...groups].filter((group) => !group.includes('.')).slice(0, 8);
  const known = roots.length ? ` Paths start with names such as: ${roots.join(', ')}.` : '';
  return didYouMean(glob, guesses) || known;
}

/** Why a selection is empty, and what to change. */
export function explainNoMatch(
  catalog: Catalog,
  { filter, type, tier, category }: Selection,
): string {
  const { tokens } = catalog;
  const missing = (kind: string, wanted: readonly string[], present: readonly string[]) =>
    `No token has the ${kind} "${wanted.join('" or "')}". The ${kind}s here are: ${present.join(', ')}.`;

  if (filter && !selectTokens(catalog, { filter }).length) {
    if (typeof filter === 'function') return 'The filter function accepts none of the tokens.';
    const globs = [filter].flat();
    return `No path matches "${globs.join('" or "')}".${globAdvice(globs[0] ?? '', tokens)}`;
  }
  if (type && !selectTokens(catalog, { type }).length) {
    return missing('type', [type].flat(), [...new Set(tokens.map((token) => token.type))]);
  }
  if (tier && !selectTokens(catalog, { tier }).length) {
    const present = TIERS.filter((name) => tokens.some((token) => token.tier === name));
    return missing('tier', [tier].flat(), present);
  }
  if (category && !selectTokens(catalog, { category }).length) {
    const present = [...new Set(tokens.flatMap((token) => token.category ?? []))];
    const known = present.length
      ? `The categories here are: ${present.join(', ')}.`
      : 'Open one with a comment: /* @tokens Colors */';
    return `No token has the category "${[category].flat().join('" or "')}". ${known}`;
  }
  return 'No token passes all of these filters together. Loosen one of them.';
}
