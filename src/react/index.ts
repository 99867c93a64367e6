'use client';

export { ForceTheme, type ForceThemeProps } from './ForceTheme.tsx';
export { ThemeProvider, type ThemeProviderProps } from './provider/ThemeProvider.tsx';
export { ThemeScope, type ThemeScopeProps } from './ThemeScope.tsx';
export { ThemeScript, type ThemeScriptProps } from './ThemeScript.tsx';
export { ThemeSelect, type ThemeSelectProps } from './controls/ThemeSelect.tsx';
export { ThemeToggle, type ThemeToggleProps } from './controls/ThemeToggle.tsx';
export { type ThemeControls, useTheme } from './use-theme.ts';
export { useToken } from './use-token.ts';
export type { TokenInfo } from '../runtime/internal.ts';
export type { ThemeAxes, TokenPath } from '../tokens/model.ts';
