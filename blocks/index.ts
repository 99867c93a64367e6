export {
  ActiveAxesContext,
  ColorFormatContext,
  ThemeScope,
  type ThemeScopeProps,
  TokenscopeDataContext,
  useActiveAxes,
  useActiveTheme,
  useColorFormat,
  useTokenscopeData,
} from '../src/react/internal.ts';
export type { TokenType } from '../src/tokens/values.ts';
export { ContrastMatrix, type ContrastMatrixProps } from './contrast-matrix/ContrastMatrix.tsx';
export { ContrastReport, type ContrastReportProps } from './contrast-report/ContrastReport.tsx';
export type { TokenEntry } from './data/entry.ts';
export { mockTokens } from './data/mock-tokens.ts';
export {
  DTCG_TOKEN_TYPE_LABELS,
  DTCG_TOKEN_TYPE_TO_CSS,
  DTCG_TOKEN_TYPES,
} from './data/type-constants.ts';
export { TokenDetail, type TokenDetailProps } from './detail/TokenDetail.tsx';
export { Diagnostics, type DiagnosticsProps } from './diagnostics/Diagnostics.tsx';
export { DimensionScale, type DimensionScaleProps } from './dimension-scale/DimensionScale.tsx';
export { TokenExplorer, type TokenExplorerProps } from './explorer/TokenExplorer.tsx';
export { TokenGallery, type TokenGalleryProps } from './gallery/TokenGallery.tsx';
export { TokenGraph, type TokenGraphProps } from './graph/TokenGraph.tsx';
export { MotionPreview, type MotionPreviewProps } from './motion/MotionPreview.tsx';
export { TokenNavigator, type TokenNavigatorProps } from './navigator/TokenNavigator.tsx';
export { ColorPalette, type ColorPaletteProps } from './palette/ColorPalette.tsx';
export { TokenSwatch, type TokenSwatchProps } from './swatch/TokenSwatch.tsx';
export { TokenTable } from './table/TokenTable.tsx';
export { ThemeDiff, type ThemeDiffProps } from './theme-diff/ThemeDiff.tsx';
export { ThemeMatrix, type ThemeMatrixProps } from './theme-matrix/ThemeMatrix.tsx';
export { TokenscopeProvider, type TokenscopeProviderProps } from './TokenscopeProvider.tsx';
export { TypographyScale, type TypographyScaleProps } from './typography-scale/TypographyScale.tsx';
export type { TokenPreviewProps, TokenPreviews } from './ui/previews/preview-props.ts';
export type { TokenColumn } from './ui/table/columns.tsx';
export { TOKEN_LENS_DESCRIPTIONS, type TokenLens } from './ui/table/lenses.ts';
export type { TokenTableProps } from './ui/table/table-props.ts';
export { TokenUsage, type TokenUsageProps } from './usage/TokenUsage.tsx';
