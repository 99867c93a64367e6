import type { ColorScheme, Theme, TokenSystem } from '../model.ts';
import { schemeOfTheme } from '../themes/schemes.ts';

export interface SurfaceStyle {
  background?: string;
  color?: string;
  colorScheme?: ColorScheme;
}

/** What paints an area in a theme: the config's `surface`, or else the browser's colours for its scheme. */
export function surfaceStyle(system: TokenSystem, theme: Theme): SurfaceStyle {
  const { background, text } = system.data.settings.surface ?? {};
  const valueOf = (path: string | undefined) =>
    path === undefined ? undefined : system.resolve(theme).get(path)?.value;
  const colorScheme = schemeOfTheme(system.axes, theme);
  return {
    background: valueOf(background) ?? (colorScheme && 'Canvas'),
    color: valueOf(text) ?? (colorScheme && 'CanvasText'),
    colorScheme,
  };
}
