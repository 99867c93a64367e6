import React, { type HTMLAttributes, useMemo } from 'react';
import type { ThemeAxes } from '../tokens/registry.ts';
import { surfaceStyle } from '../tokens/surface.ts';
import { themeAttributes } from '../tokens/theme-attributes.ts';
import { checkTheme, schemeOfTheme } from '../tokens/theme.ts';
import { ActiveAxesContext, useActiveAxes, useTokenscopeData } from './contexts.ts';

export interface ThemeScopeProps extends HTMLAttributes<HTMLDivElement> {
  /** The contexts to change. Omitted axes stay as they are around the scope. */
  axes?: ThemeAxes;
  /** Paints the scope with its theme's background and text colour. */
  surface?: boolean;
}

/**
 * Shows its children in another theme: CSS variables, hooks and blocks inside all follow it.
 *
 * @example
 * <ThemeScope axes={{ mode: 'dark' }} surface><Card /></ThemeScope>
 */
export function ThemeScope({
  axes,
  surface,
  className,
  style,
  children,
  ...rest
}: ThemeScopeProps) {
  const system = useTokenscopeData();
  const outer = useActiveAxes();
  if (!system) {
    throw new Error(
      '<ThemeScope> has no axes to choose from. Add the Tokenscope addon, or put a provider above it.',
    );
  }
  // By content, since `axes` is mostly a new object at each render.
  const key = JSON.stringify({ ...outer, ...checkTheme(system.axes, axes ?? {}) });
  const theme = useMemo((): typeof outer => JSON.parse(key), [key]);
  const marks = themeAttributes(system.axes, system.data.settings.cssVarPrefix, theme);
  const paint = surface
    ? surfaceStyle(system, theme)
    : { colorScheme: schemeOfTheme(system.axes, theme) };
  return (
    <div
      {...rest}
      {...marks.attributes}
      className={[...marks.classes, className].join(' ').trim() || undefined}
      style={{ ...paint, ...style }}
    >
      <ActiveAxesContext.Provider value={theme}>{children}</ActiveAxesContext.Provider>
    </div>
  );
}
