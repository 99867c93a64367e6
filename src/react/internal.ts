// What the addon and the blocks need of the React binding.
export {
  ActiveAxesContext,
  ColorFormatContext,
  PreviewsContext,
  SetupContext,
  TokenscopeDataContext,
  useActiveAxes,
  useActiveTheme,
  useColorFormat,
  usePreviews,
  useProvided,
  useTokenscopeData,
} from './contexts.ts';
export { ThemeGrid, type ThemeGridProps } from './ThemeGrid.tsx';
export { ThemeScope, type ThemeScopeProps } from './ThemeScope.tsx';
export { useToken } from './use-token.ts';
export { useIsServerRender } from './use-server-render.ts';
