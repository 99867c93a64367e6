import { cached } from '../../data/collections.ts';
import type { ColorScheme, Theme, TokenSystem } from '../model.ts';
import { schemeOfTheme } from '../themes/schemes.ts';
import { tokenIn } from './token.ts';

export interface SurfaceStyle {
  background?: string;
  color?: string;
  colorScheme?: ColorScheme;
}

const paintingOf = /* @__PURE__ */ cached(({ data }: TokenSystem) =>
  data.documents.flatMap(({ tokens }) => tokens.filter(({ paints }) => paints)),
);

/** The colours that a stylesheet gives its page, if it gives both. */
function pageColors(system: TokenSystem, theme: Theme) {
  const [background, text] = ['background', 'text'].map((role) =>
    paintingOf(system).findLast(
      ({ paints, path }) => paints === role && tokenIn(system, path, theme)?.type === 'color',
    ),
  );
  return background && text ? { background: background.path, text: text.path } : {};
}

/**
 * What paints an area in a theme: the config's `surface`, or the colours that a stylesheet gives its
 * page, or else the browser's colours for the theme's scheme.
 */
export function surfaceStyle(system: TokenSystem, theme: Theme): SurfaceStyle {
  const { background, text } = system.data.settings.surface ?? pageColors(system, theme);
  const valueOf = (path: string | undefined) =>
    path === undefined ? undefined : tokenIn(system, path, theme)?.value;
  const colorScheme = schemeOfTheme(system.axes, theme);
  return {
    background: valueOf(background) ?? (colorScheme && 'Canvas'),
    color: valueOf(text) ?? (colorScheme && 'CanvasText'),
    colorScheme,
  };
}
