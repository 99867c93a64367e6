import { displayColor } from '../../src/color/format.ts';
import { cached } from '../../src/data/collections.ts';
import type { ColorScheme, Theme, Token, TokenSystem } from '../../src/tokens/model.ts';
import {
  imagePreview,
  knownPath,
  mayBeImage,
  originOf,
  originWords,
  sameValue,
  tokensIn,
  variesBy,
  withoutMappings,
} from '../../src/tokens/query.ts';
import { schemeOfTheme, themeInScheme } from '../../src/tokens/themes.ts';
import { isTokenType, TOKEN_TYPES } from '../../src/tokens/values.ts';
import type { Catalog, ShownToken } from './catalog.ts';
import type { TokenEntry } from './entry.ts';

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
    system.tokenIn(path, themes[scheme]);

  const registrationOf = ({ path }: ShownToken) => originOf(system, path, theme).registered;

  // Getters, so that a filter that reads one field of every token pays for no other.
  const entryOf = (token: ShownToken): TokenEntry => ({
    cssVar: token.variable,
    id: token.path,
    type: token.type,
    tier: token.tier,
    stability: token.stability,
    description: token.description,
    ...(token.category && { category: token.category }),
    aliasChain: [...token.aliasChain],
    cssType: isTokenType(token.type) ? TOKEN_TYPES[token.type].syntax : undefined,
    get cssOutputFile() {
      return originOf(system, token.path, theme).outputFile;
    },
    get registered() {
      return registrationOf(token) && true;
    },
    get syntax() {
      return registrationOf(token)?.syntax;
    },
    get inherits() {
      return registrationOf(token)?.inherits;
    },
    get initialValue() {
      return registrationOf(token)?.initialValue;
    },
    get isPaired() {
      return !sameValue(inScheme(token, 'light'), inScheme(token, 'dark'));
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
      return originOf(system, token.path, theme).derivation;
    },
    get derivedFrom() {
      return originOf(system, token.path, theme).derivedFrom;
    },
  });

  const catalog: Catalog = {
    scheme: schemeOfTheme(system.axes, theme) ?? 'light',
    get tokens() {
      return tokensIn(system, theme);
    },
    distinct: cached((tokens: readonly ShownToken[]) => withoutMappings(system, tokens)),
    find: (path) => system.tokenIn(knownPath(system, path), theme),
    entryOf: cached(entryOf),
    inScheme,
    inContexts: ({ path }, change) => system.tokenIn(path, { ...theme, ...change }),
    variesBy: ({ path }) => variesBy(system, path),
    imageOf({ path, value }) {
      const token = mayBeImage(value) && system.tokenIn(path, theme);
      return token ? imagePreview(system, token, theme) : undefined;
    },
    factsOf: (token) => [
      ...Object.values(catalog.imageOf(token) ?? {}),
      catalog.scheme,
      inScheme(token, 'light'),
      inScheme(token, 'dark'),
      JSON.stringify([variesBy(system, token.path), originOf(system, token.path, theme)]),
    ],
    wordsOf: originWords(system, theme),
  };
  // React's development build compares every enumerable member of a prop, for each row.
  return Object.defineProperty(catalog, 'tokens', { enumerable: false });
}
