import { cached } from '../../data/collections.ts';
import type { ColorScheme, Theme, TokenSystem } from '../model.ts';
import { schemeOfTheme } from '../themes/schemes.ts';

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
      ({ paints, path }) => paints === role && system.tokenIn(path, theme)?.type === 'color',
    ),
  );
  return background && text ? { background: background.path, text: text.path } : {};
}

/** The tokens that paint an area: the config's `surface`, or else those that a stylesheet gives its page. */
export function surfacePaths(system: TokenSystem, theme: Theme) {
  return system.data.settings.surface ?? pageColors(system, theme);
}

/** What paints an area in a theme: its surface tokens, or else the browser's colours for its scheme. */
export function surfaceStyle(system: TokenSystem, theme: Theme): SurfaceStyle {
  const { background, text } = surfacePaths(system, theme);
  const valueOf = (path: string | undefined) =>
    path === undefined ? undefined : system.tokenIn(path, theme)?.value;
  const colorScheme = schemeOfTheme(system.axes, theme);
  return {
    background: valueOf(background) ?? (colorScheme && 'Canvas'),
    color: valueOf(text) ?? (colorScheme && 'CanvasText'),
    colorScheme,
  };
}
