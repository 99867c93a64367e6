'use client';

export { ThemeProvider, type ThemeProviderProps } from './ThemeProvider.tsx';
export { ThemeScope, type ThemeScopeProps } from './ThemeScope.tsx';
export { ThemeScript, type ThemeScriptProps } from './ThemeScript.tsx';
export { ThemeSelect, type ThemeSelectProps } from './ThemeSelect.tsx';
export { ThemeToggle, type ThemeToggleProps } from './ThemeToggle.tsx';
export { type ThemeControls, useTheme } from './use-theme.ts';
export { useToken } from './use-token.ts';
export type { TokenInfo } from '../runtime/internal.ts';
export type { ThemeAxes, TokenPath } from '../tokens/model.ts';
