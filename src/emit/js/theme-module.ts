import type { TokenData, TokenSystem } from '../../tokens/model.ts';
import { dataWithExtensions } from '../../tokens/system.ts';
import { parsedJson } from './javascript.ts';

/** What the store needs to know of a system in order to switch its themes. */
export function storeOptionsOf({ data }: TokenSystem) {
  return { axes: data.axes, presets: data.presets, cssVarPrefix: data.settings.cssVarPrefix };
}

/** The data that an app ships: diagnostics and `$extensions` are for those who edit the tokens. */
export function shippedData(system: TokenSystem): TokenData {
  return { ...dataWithExtensions(system, 0), diagnostics: [] };
}

/**
 * The theme module. Its default export is the store's options with the tokens. `options` is the
 * same without them, and importing only that leaves the tokens and the resolver out of a bundle.
 */
export function toThemeModule(system: TokenSystem, { extra = {}, typed = false } = {}): string {
  const type = typed ? ': ThemeStoreOptions' : '';
  const options = parsedJson(JSON.stringify({ ...storeOptionsOf(system), ...extra }));
  const data = parsedJson(JSON.stringify(shippedData(system)));
  return `import { createThemeTokens${typed ? ', type ThemeStoreOptions' : ''} } from 'tokenscope/runtime';

export const options${type} = ${options};

const theme${type} = /* @__PURE__ */ Object.assign({}, options, {
  tokens: /* @__PURE__ */ createThemeTokens(${data}),
});

export default theme;
`;
}
