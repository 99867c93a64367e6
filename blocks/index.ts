export {
  DTCG_TOKEN_TYPE_LABELS,
  DTCG_TOKEN_TYPE_TO_CSS,
  DTCG_TOKEN_TYPES,
} from './data/type-constants.ts';
export type { TokenEntry } from './data/entry.ts';
export { mockTokens } from './data/mock-tokens.ts';
export { TokenSwatch, type TokenSwatchProps } from './swatch/TokenSwatch.tsx';
export type { TokenColumn } from './ui/table/columns.tsx';
export { TOKEN_LENS_DESCRIPTIONS, type TokenLens } from './ui/table/lenses.ts';
export type { TokenTableProps } from './ui/table/table-props.ts';
export { TokenTable } from './table/TokenTable.tsx';
export type { TokenType } from '../src/tokens/values.ts';
export {
  ActiveAxesContext,
  ColorFormatContext,
  TokenscopeDataContext,
  useActiveAxes,
  useActiveTheme,
  useColorFormat,
  useTokenscopeData,
} from '../src/react/internal.ts';
export { ThemeScope, type ThemeScopeProps } from '../src/react/internal.ts';
export { TokenscopeProvider, type TokenscopeProviderProps } from './TokenscopeProvider.tsx';
export { TokenGallery, type TokenGalleryProps } from './gallery/TokenGallery.tsx';
export { ColorPalette, type ColorPaletteProps } from './palette/ColorPalette.tsx';
export type { TokenPreviewProps, TokenPreviews } from './ui/previews/preview-props.ts';
export { DimensionScale, type DimensionScaleProps } from './dimension-scale/DimensionScale.tsx';
export { MotionPreview, type MotionPreviewProps } from './motion/MotionPreview.tsx';
export { TypographyScale, type TypographyScaleProps } from './typography-scale/TypographyScale.tsx';
export { ContrastMatrix, type ContrastMatrixProps } from './contrast-matrix/ContrastMatrix.tsx';
export { ContrastReport, type ContrastReportProps } from './contrast-report/ContrastReport.tsx';
export { ThemeDiff, type ThemeDiffProps } from './theme-diff/ThemeDiff.tsx';
export { ThemeMatrix, type ThemeMatrixProps } from './theme-matrix/ThemeMatrix.tsx';
export { TokenDetail, type TokenDetailProps } from './detail/TokenDetail.tsx';
export { Diagnostics, type DiagnosticsProps } from './diagnostics/Diagnostics.tsx';
export { TokenExplorer, type TokenExplorerProps } from './explorer/TokenExplorer.tsx';
export { TokenNavigator, type TokenNavigatorProps } from './navigator/TokenNavigator.tsx';
export { TokenGraph, type TokenGraphProps } from './graph/TokenGraph.tsx';
export { TokenUsage, type TokenUsageProps } from './usage/TokenUsage.tsx';
