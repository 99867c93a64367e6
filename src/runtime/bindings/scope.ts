// An element that shows another theme than the page around it, in any framework.
import { declarationsText } from '../../text/css-text.ts';
import type { Theme, ThemeAxes, TokenSystem, TokenValues } from '../../tokens/model.ts';
import { surfaceStyle } from '../../tokens/query.ts';
import { checkTheme, invertTheme } from '../../tokens/themes.ts';
import { attributesOf, serverState } from '../prepaint/server.ts';
import { listAxes, marksOfTheme, planOf, prefixOf } from '../store/plan.ts';
import type { ThemeStore, ThemeStoreOptions } from '../store/types.ts';
import type { Setup } from './ambient.ts';

export interface ThemeScopeOptions {
  /** The contexts to change. Omitted axes stay as they are around the scope. */
  axes?: ThemeAxes;
  /** Takes the opposite colour scheme to the one around the scope. `axes` has the last word. */
  invert?: boolean;
  /** Token values by path, for this scope and those inside it. What refers to them follows. */
  tokens?: TokenValues;
  /** Paints the scope with its theme's background and text colour. */
  surface?: boolean;
}

/** The theme at some place in a page, and the tokens there. */
export interface ThemedPlace {
  theme: Theme;
  setup: Setup;
}

export function setupOf({ axes, tokens, cssVarPrefix }: Setup): Setup {
  return { axes, tokens, cssVarPrefix };
}

/** The theme inside a scope. Throws on an unknown name. */
export function themeInScope(
  { setup, theme }: ThemedPlace,
  { axes, invert }: ThemeScopeOptions,
): Theme {
  return {
    ...(invert ? invertTheme(setup.axes, theme) : theme),
    ...checkTheme(setup.axes, axes ?? {}),
  };
}

/** The tokens inside a scope that overrides some. */
export function setupInScope(setup: Setup, values: TokenValues | undefined): Setup {
  if (!values) return setup;
  if (!setup.tokens)
    throw new Error('A scope has no tokens to override. Give the store your theme module.');
  return { ...setup, tokens: setup.tokens.overrideMore(values) };
}

export function surfaceOf(system: TokenSystem | undefined, theme: Theme) {
  if (!system) return { background: 'Canvas', color: 'CanvasText' };
  const { background, color } = surfaceStyle(system, theme);
  return { background, color };
}

/** What makes an element a complete scope: its attributes, `class` among them, and its own declarations. */
export function lookOf({ setup, theme }: ThemedPlace, surface = false) {
  const marks = marksOfTheme(planOf(setup, setup.axes), theme);
  // A scope declares every variable again, so it must repeat the overrides too.
  const declared = Object.entries({
    ...setup.tokens?.changes(theme),
    ...(surface && surfaceOf(setup.tokens?.system, theme)),
    'color-scheme': marks.scheme,
  });
  const style: Record<string, string> = Object.fromEntries(
    declared.flatMap(([name, value]) => (value ? [[name, value]] : [])),
  );
  return { attributes: attributesOf(marks), style };
}

export interface ThemeScopeResult {
  /** For the element, with `class` and `style` among them where it needs those. Not HTML-escaped. */
  attributes: Record<string, string>;
  /** The theme inside it, which is `around` for a scope within. */
  theme: Theme;
}

/**
 * Makes any element show another theme. `around` is the theme outside it: unless given, the store's
 * or, for a store's options, the one that a server renders.
 *
 * @example
 * const { attributes } = themeScope(store, { invert: true, surface: true });
 */
export function themeScope(
  from: ThemeStore | ThemeStoreOptions,
  options: ThemeScopeOptions & { around?: Theme } = {},
): ThemeScopeResult {
  const isStore = 'subscribe' in from;
  const outer = setupOf(
    isStore ? from : { ...from, axes: listAxes(from), cssVarPrefix: prefixOf(from) },
  );
  const around = options.around ?? (isStore ? from.get() : serverState(from)).resolved;
  const theme = themeInScope({ setup: outer, theme: around }, options);
  const setup = setupInScope(outer, options.tokens);
  const { attributes, style } = lookOf({ setup, theme }, options.surface);
  const text = declarationsText(style);
  return { attributes: text ? { ...attributes, style: text } : attributes, theme };
}
