import { readFileSync } from 'node:fs';
import ts from 'typescript';
import { expect, test } from 'vitest';

/** What each entry promises, types included. A name may be added here, but never taken away. */
const PUBLIC = {
  '.': 'default ADDON_ID AXES_GLOBAL_KEY COLOR_FORMAT_GLOBAL_KEY GLOBAL_KEY PARAM_KEY VIRTUAL_MODULE_ID TokenscopeGlobals TokenscopeOptions TokenscopeParameters TokenscopeTypes',
  './angular': 'provideTheme injectTheme injectToken AngularTheme ThemeScope',
  './blocks': `ColorPalette ContrastMatrix ContrastReport Diagnostics DimensionScale MotionPreview ThemeDiff ThemeMatrix ThemeScope TokenDetail
    TokenExplorer TokenGraph TokenGraphProps TokenUsage TokenUsageProps TokenGallery TokenNavigator TokenSwatch TokenTable TokenscopeProvider TypographyScale
    ColorPaletteProps ContrastMatrixProps ContrastReportProps DiagnosticsProps DimensionScaleProps MotionPreviewProps ThemeDiffProps ThemeMatrixProps
    ThemeScopeProps TokenDetailProps TokenExplorerProps TokenGalleryProps TokenNavigatorProps TokenSwatchProps TokenTableProps TokenscopeProviderProps
    TypographyScaleProps TokenColumn TokenEntry TokenLens TokenPreviewProps TokenPreviews TokenType
    DTCG_TOKEN_TYPES DTCG_TOKEN_TYPE_LABELS DTCG_TOKEN_TYPE_TO_CSS TOKEN_LENS_DESCRIPTIONS mockTokens
    ActiveAxesContext ColorFormatContext TokenscopeDataContext useActiveAxes useActiveTheme useColorFormat useTokenscopeData`,
  './color': 'alpha contrastRatio darken formatColor lighten mix readableOn ColorFormat',
  './config': 'defineConfig AxisOptions TokenscopeConfig',
  './editor': 'createTokenEditor TokenEdit TokenEditor TokenEditorOptions TokenEditorState',
  './hooks': 'useToken ThemeAxes TokenInfo TokenPath',
  './manager': '',
  './node':
    'loadTokens toCss toCssFiles toJson toJss toScss toTailwind toTs AliasOptions Axis CssOptions Diagnostic ThemeOptions Token TokenSystem',
  './preset':
    'addonId experimental_devServer experimental_serverChannel managerHead rsbuildFinal viteFinal webpackFinal',
  './preview': 'argTypesEnhancers beforeEach decorators initialGlobals parameters',
  './qwik': 'useTheme useThemeProvider$ useThemeProviderQrl useToken QwikTheme',
  './react': `ForceTheme ForceThemeProps ThemeProvider ThemeScope ThemeScript ThemeSelect ThemeToggle useTheme useToken ThemeAxes ThemeControls ThemeProviderProps
    ThemeScopeProps ThemeScriptProps ThemeSelectProps ThemeToggleProps TokenInfo TokenPath`,
  './runtime': `createThemeStore createThemeTokens createTokenLookups themeScope ThemeScopeOptions fallbackOf themeFromCookie themeScript variableOf Axis ColorScheme Preset ServerTheme StorageAdapter
    StoreAxis Theme ThemeAxes ThemeChoices ThemeState ThemeStore ThemeStoreOptions ThemeTokens Token TokenPath TokenValues`,
  './stylelint': 'default',
  './vite': 'default TokenscopePluginOptions',
  './vue': 'themePlugin useTheme useToken ThemeScope VueTheme',
};

test('each entry exports just what it promises', () => {
  const {
    './package.json': _,
    './store.global.js': __,
    './client': ___,
    ...entries
  } = JSON.parse(readFileSync('package.json', 'utf8')).exports;
  const declarations = (file) => file.replace(/\.js$/, '.d.ts');
  const program = ts.createProgram(Object.values(entries).map(declarations), {
    module: ts.ModuleKind.Preserve,
    types: [],
  });
  const checker = program.getTypeChecker();
  const namesOf = (file) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(declarations(file)));
    return (module ? checker.getExportsOfModule(module) : []).map(({ name }) => name).sort();
  };
  const mapped = (record, change) =>
    Object.fromEntries(Object.entries(record).map(([entry, value]) => [entry, change(value)]));
  expect(mapped(entries, namesOf)).toEqual(
    mapped(PUBLIC, (names) => names.split(/\s+/).filter(Boolean).sort()),
  );
});
