import type { TokenData, TokenSystem } from '../../tokens/model.ts';
import { dataWithExtensions, tableOf } from '../../tokens/system.ts';
import { OptionError } from '../options.ts';
import { parsedJson } from './javascript.ts';

/** What the store needs to know of a system in order to switch its themes. */
export function storeOptionsOf({ data }: TokenSystem) {
  return { axes: data.axes, presets: data.presets, cssVarPrefix: data.settings.cssVarPrefix };
}

/** The data that an app ships: diagnostics and `$extensions` are for those who edit the tokens. */
export function shippedData(system: TokenSystem): TokenData {
  return { ...dataWithExtensions(system, 0), diagnostics: [], images: undefined };
}

/**
 * The theme module, whose exports are the store's options: `options` without tokens, `lookups` with
 * tokens that can be read, and the default with tokens that can be changed too. `lookupsOnly` leaves
 * out the last, for bundlers that keep all that a module imports.
 */
export function toThemeModule(
  system: TokenSystem,
  { extra = {}, typed = false, lookups = 'lookups', lookupsOnly = false } = {},
): string {
  const type = typed ? ': ThemeStoreOptions' : '';
  const json = (value: object) => parsedJson(JSON.stringify(value));
  const withTokens = (create: string, data: object) =>
    `/* @__PURE__ */ Object.assign({}, options, {\n  tokens: /* @__PURE__ */ ${create}(${json(data)}),\n})`;
  const table = tableOf(system);
  if (lookupsOnly && !table) {
    throw new OptionError(
      'A token has too many different results across the themes to be listed, so look-ups need the resolver. Build the module without --lookups-only.',
    );
  }
  const imports = [
    !lookupsOnly && 'createThemeTokens',
    table && 'createTokenLookups',
    typed && 'type ThemeStoreOptions',
  ];
  const statements = [
    `import { ${imports.filter(Boolean).join(', ')} } from 'tokenscope/runtime'`,
    `export const options${type} = ${json({ ...storeOptionsOf(system), ...extra })}`,
    !lookupsOnly && `const theme${type} = ${withTokens('createThemeTokens', shippedData(system))}`,
    `export const ${lookups}${type} = ${table ? withTokens('createTokenLookups', table) : 'theme'}`,
    !lookupsOnly && 'export default theme',
  ];
  return `${statements.filter(Boolean).join(';\n\n')};\n`;
}
