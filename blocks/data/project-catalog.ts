import { displayColor } from '../../src/color/format.ts';
import {
  derivationOf,
  layerOf,
  referencesOf,
  tokenIn,
  variesBy,
} from '../../src/tokens/query/token.ts';
import type { ColorScheme, Theme, Token, TokenSystem } from '../../src/tokens/model.ts';
import { isTokenType, TOKEN_TYPES } from '../../src/tokens/values/types/index.ts';
import { cached, type Catalog, type ShownToken } from './catalog.ts';
import type { TokenEntry } from './entry.ts';
import { themeInScheme } from '../../src/tokens/themes/schemes.ts';

// The resolver keeps one map per theme, so what is cached on this list outlives a theme switch.
const listOf = cached((tokens: ReadonlyMap<string, Token>) => [...tokens.values()]);

function hexOf(token: Token | undefined): string | undefined {
  if (token?.type !== 'color') return undefined;
  const { text } = displayColor(token.value, 'hex');
  return text.startsWith('#') ? text : undefined;
}

/** The project's tokens in one theme. */
export function projectCatalog(system: TokenSystem, theme: Theme): Catalog {
  const themes = {
    light: themeInScheme(system.axes, theme, 'light'),
    dark: themeInScheme(system.axes, theme, 'dark'),
  };
  const inScheme = ({ path }: ShownToken, scheme: ColorScheme) =>
    tokenIn(system, path, themes[scheme]);

  // Getters, so that a filter that reads one field of every token pays for no other.
  const entryOf = (token: ShownToken): TokenEntry => ({
    cssVar: token.variable,
    id: token.path,
    type: token.type,
    tier: token.tier,
    stability: token.stability,
    description: token.description,
    aliasChain: [...token.aliasChain],
    cssType: isTokenType(token.type) ? TOKEN_TYPES[token.type].syntax : undefined,
    get cssOutputFile() {
      const layer = layerOf(system, token.path, theme);
      return layer ? `${layer.name}.css` : '';
    },
    get isPaired() {
      return inScheme(token, 'light')?.value !== inScheme(token, 'dark')?.value;
    },
    get valueLight() {
      return inScheme(token, 'light')?.value;
    },
    get valueDark() {
      return inScheme(token, 'dark')?.value;
    },
    get hexLight() {
      return hexOf(inScheme(token, 'light'));
    },
    get hexDark() {
      return hexOf(inScheme(token, 'dark'));
    },
    get derivation() {
      return derivationOf(system, token.path, theme);
    },
    get derivedFrom() {
      if (token.tier !== 'derived' && !derivationOf(system, token.path, theme)) return undefined;
      const [parent] = referencesOf(system, token.path, theme);
      return parent === undefined ? undefined : tokenIn(system, parent, theme)?.variable;
    },
  });

  const catalog: Catalog = {
    get tokens() {
      return listOf(system.resolve(theme));
    },
    find: (path) => tokenIn(system, path, theme),
    entryOf: cached(entryOf),
    inScheme,
    inContexts: ({ path }, change) => tokenIn(system, path, { ...theme, ...change }),
    variesBy: ({ path }) => variesBy(system, path),
  };
  // React's development build compares every enumerable member of a prop, for each row.
  return Object.defineProperty(catalog, 'tokens', { enumerable: false });
}
