import { cached, groupBy, Numbering } from '../../../data/collections.ts';
import type { Region, TableEntry, Token, TokenSystem, TokenTable } from '../../model.ts';
import { surfacePaths } from '../../query/surface.ts';
import { type Case, casesIn } from '../../resolve/cases.ts';
import { type Resolver, resolverOf } from '../../resolve/resolver.ts';
import { covers } from '../../themes/space.ts';
import { defaultVariable } from '../../values/variable-name.ts';

/** The most aliases in a row that the reader follows by recursion. */
const MOST_HOPS = 64;

const meaningOf = ({ type, value, raw, aliasChain }: Token, hops = aliasChain) =>
  JSON.stringify([type, value, raw, hops]);

/** The token that this one only passes on, in all of its themes. */
function aliasOf(resolver: Resolver, token: Token, when: Region): string | undefined {
  const [path, ...hops] = token.aliasChain;
  if (path === undefined || hops.length >= MOST_HOPS) return undefined;
  const target = resolver.outcome(path, resolver.space.sample(when));
  const isSame =
    target?.token &&
    covers(target.when, when) &&
    meaningOf(target.token) === meaningOf(token, hops);
  return isSame ? path : undefined;
}

function entryOf(token: Token, alias: string | undefined) {
  const { type, value, raw, aliasChain, tier, stability, description, deprecated, file } = token;
  const own = {
    type,
    value,
    raw: raw === value ? undefined : raw,
    aliasChain: aliasChain.length ? aliasChain : undefined,
  };
  return {
    ...(alias === undefined ? own : { alias }),
    tier,
    stability: stability === 'stable' ? undefined : stability,
    description,
    deprecated,
    symbol: token.symbol,
    category: token.category,
    presenter: token.presenter,
    file,
  };
}

/** Every case of a path, unless there are too many to list. */
function allCases(resolver: Resolver, path: string): Case[] | undefined {
  const variants = resolver.tokens.get(path)?.variants ?? [];
  const found = variants.map(({ when }) => casesIn(resolver, path, when));
  return found.every(({ complete }) => complete) ? found.flatMap(({ cases }) => cases) : undefined;
}

/**
 * Every token's value in every theme, with a row for each different result rather than each theme.
 * Nothing where a token has too many results to list.
 */
export const tableOf = /* @__PURE__ */ cached((system: TokenSystem): TokenTable | undefined => {
  const resolver = resolverOf(system);
  const { space } = resolver;
  const { cssVarPrefix } = system.data.settings;
  const [regions, files] = [new Numbering<Region>(), new Numbering<string>()];
  const tokens: TokenTable['tokens'] = [];
  for (const path of resolver.tokens.keys()) {
    const rows = allCases(resolver, path)?.flatMap(({ when, outcome: { token } }) =>
      token ? { when, entry: entryOf(token, aliasOf(resolver, token, when)) } : [],
    );
    if (!rows) return undefined;
    const entries = [...groupBy(rows, ({ entry }) => JSON.stringify(entry))].map(
      ([json, same]): TableEntry => ({
        // Parsed, so that it has no members that are undefined.
        ...JSON.parse(json),
        file: files.of(same[0].entry.file),
        in: space.merge(same.map(({ when }) => when)).map((region) => regions.of(region)),
      }),
    );
    const variable = system.variableOf(path);
    const isUsual = variable === defaultVariable(path, cssVarPrefix);
    tokens.push(isUsual ? [path, entries] : [path, entries, variable]);
  }
  return {
    axes: system.data.axes,
    settings: { cssVarPrefix, surface: surfacePaths(system, {}) },
    regions: regions.items.map((region) => space.contextsOf(region)),
    files: files.items,
    tokens,
  };
});
