// Writes a system as CSS, Sass, JavaScript or a Tailwind theme.
export { BANNER, NOTICE } from './banner.ts';
export { toPreviewCss, toPreviewPatchCss, toPreviewRevisionCss } from './css/preview.ts';
export { type CssOptions, INDEX_FILE, toCss, toCssFiles, toPatchCss } from './css/stylesheet.ts';
export { type AnyOptions, OUTPUT_FORMATS, type OutputFormat } from './formats.ts';
export { toDeclarations } from './js/declarations.ts';
export { parsedJson } from './js/javascript.ts';
export { toJson } from './js/json.ts';
export { toJss } from './js/jss.ts';
export { identifierFor } from './js/object-module.ts';
export { shippedData, storeOptionsOf, toThemeModule } from './js/theme-module.ts';
export { toTs } from './js/ts.ts';
export { type AliasOptions, OptionError, type ThemeOptions } from './options.ts';
export { sassName, toScss } from './scss.ts';
export { toolSnippets } from './snippets.ts';
export { toTailwind } from './tailwind/theme.ts';
