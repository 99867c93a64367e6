import { cached, groupBy } from '../../data/collections.ts';
import type { Theme, Token, TokenSystem } from '../model.ts';
import { isOwnSymbol } from '../values/code-name.ts';
import { colorRoleOf } from '../values/color-role.ts';
import { partsOf } from '../values/parts.ts';
import { fitOf } from '../values/property-fit.ts';
import { colorKey, PRECISION } from '../values/same-value.ts';
import { inlinedFrom, mappingsOf } from './mappings.ts';

const kindOf = ({ type, symbol }: Token) => `${type} ${symbol === undefined}`;

/** Finds the tokens of one theme by their variables, and by their colours. */
export class TokenIndex {
  readonly byVariable = new Map<string, Token>();
  private readonly byColor: Map<string | undefined, Token[]>;
  private readonly best = new Map<string, Token | undefined>();
  /** The kinds of tokens that have a semantic layer. A few aliases of a library's tokens are none. */
  private readonly layered = new Set<string>();
  /** What Tailwind copies into its utilities. */
  private readonly mapped: Set<string>;

  constructor(tokens: ReadonlyMap<string, Token>, system: TokenSystem) {
    const mappings = mappingsOf(system);
    this.mapped = new Set([...tokens.keys()].flatMap((path) => inlinedFrom(system, path) ?? []));
    const all = [...tokens.values()].filter(({ path }) => !mappings.has(path));
    for (const [kind, own] of groupBy(all, kindOf))
      if (own.filter(({ tier }) => tier === 'semantic').length * 10 >= own.length)
        this.layered.add(kind);
    for (const token of all) {
      for (const { variable } of partsOf(token)) if (variable) this.byVariable.set(variable, token);
    }
    // Last, so that a token takes its name from a part, and from an alias that shares it.
    for (const token of all.toSorted((a, b) => b.aliasChain.length - a.aliasChain.length)) {
      this.byVariable.set(token.variable, token);
    }
    for (const [path, target] of mappings) {
      const [mapping, token] = [tokens.get(path), tokens.get(target)];
      if (mapping && token) this.byVariable.set(mapping.variable, token);
    }
    this.byColor = groupBy(
      all.filter(({ type }) => type === 'color'),
      ({ value }) => colorKey(value, PRECISION.eightBit),
    );
  }

  /**
   * Where a type has no semantic tokens, as spacing often hasn't, its primitives are for use. So is one
   * that a utility reads, and a colour whose name says what it is for.
   */
  isBarePrimitive(token: Token): boolean {
    const { tier, type, path } = token;
    const hasPurpose =
      this.mapped.has(path) || (type === 'color' && colorRoleOf(token) !== undefined);
    return tier === 'primitive' && this.layered.has(kindOf(token)) && !hasPurpose;
  }

  /** Of the tokens that have this colour, the best to use for the property. */
  withColor(color: string, property: string): Token | undefined {
    const key = `${property}:${color}`;
    if (!this.best.has(key)) this.best.set(key, this.choose(color, property));
    return this.best.get(key);
  }

  /** Unlike `tokensForValue`, it names a library's variable too, as a page's colour may be compiled from one. */
  private choose(color: string, property: string): Token | undefined {
    const merit = (token: Token) =>
      (token.deprecated ? 0 : 8) +
      (isOwnSymbol(token) ? 4 : 0) +
      (token.tier === 'semantic' ? 2 : 0) +
      // Of a library's many variables for one colour, the plainest name is the one to know.
      (token.symbol && !isOwnSymbol(token)
        ? 1 - token.path.split(/[.-]/).length
        : Math.max(0, fitOf(token, property)));
    // A shorter chain is the more general token: `color.accent` before `button.background`.
    return this.byColor
      .get(colorKey(color, PRECISION.eightBit) ?? '')
      ?.toSorted((a, b) => merit(b) - merit(a) || a.aliasChain.length - b.aliasChain.length)[0];
  }
}

const indexOf = /* @__PURE__ */ cached((system: TokenSystem) =>
  cached((tokens: ReadonlyMap<string, Token>) => new TokenIndex(tokens, system)),
);

export function indexTokens(system: TokenSystem, theme: Theme): TokenIndex {
  return indexOf(system)(system.resolve(theme));
}
