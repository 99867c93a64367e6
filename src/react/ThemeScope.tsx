import React, { type HTMLAttributes, useContext, useMemo } from 'react';
import type { Setup } from '../runtime/internal.ts';
import type { Theme, ThemeAxes, TokenValues } from '../tokens/model.ts';
import { surfaceStyle } from '../tokens/query.ts';
import { checkTheme, invertTheme } from '../tokens/themes.ts';
import {
  SetupContext,
  TokenscopeDataContext,
  useActiveAxes,
  useSetup,
  useTokenscopeData,
} from './contexts.ts';
import { ScopeElement } from './ScopeElement.tsx';

export interface ThemeScopeProps extends HTMLAttributes<HTMLDivElement> {
  /** The contexts to change. Omitted axes stay as they are around the scope. */
  axes?: ThemeAxes;
  /** Takes the opposite colour scheme to the one around the scope. `axes` has the last word. */
  invert?: boolean;
  /** Token values by path, for this scope and those inside it. What refers to them follows. */
  tokens?: TokenValues;
  /** Paints the scope with its theme's background and text colour. */
  surface?: boolean;
}

const BROWSER_SURFACE = { background: 'Canvas', color: 'CanvasText' };

function withOverrides(setup: Setup | undefined, values: TokenValues): Setup {
  if (!setup?.tokens) {
    throw new Error(
      '<ThemeScope> has no tokens to override. Give <ThemeProvider> your theme module.',
    );
  }
  return { ...setup, tokens: setup.tokens.overrideMore(values) };
}

/**
 * Shows its children in another theme: CSS variables, hooks and blocks inside all follow it.
 *
 * @example
 * <ThemeScope axes={{ mode: 'dark' }} surface><Card /></ThemeScope>
 */
export function ThemeScope({ axes, invert, tokens, surface, children, ...rest }: ThemeScopeProps) {
  const outerSystem = useTokenscopeData();
  const outerSetup = useSetup();
  const outer = useActiveAxes();
  const providedSetup = useContext(SetupContext);
  const providedSystem = useContext(TokenscopeDataContext);
  // By content, since `tokens` and `axes` are mostly new objects at each render.
  const overrides = tokens && JSON.stringify(tokens);
  const overridden = useMemo(
    () => (overrides ? withOverrides(outerSetup, JSON.parse(overrides)) : undefined),
    [outerSetup, overrides],
  );
  const system = overridden?.tokens?.system ?? outerSystem;
  const setup =
    overridden ??
    outerSetup ??
    (system && { axes: system.axes, cssVarPrefix: system.data.settings.cssVarPrefix });
  if (!setup) {
    throw new Error(
      '<ThemeScope> has no axes to choose from. Add the Tokenscope addon, or put a provider above it.',
    );
  }
  const key = JSON.stringify({
    ...(invert ? invertTheme(setup.axes, outer) : outer),
    ...checkTheme(setup.axes, axes ?? {}),
  });
  const theme = useMemo((): Theme => JSON.parse(key), [key]);
  const { background, color } = system && surface ? surfaceStyle(system, theme) : BROWSER_SURFACE;
  return (
    <ScopeElement
      {...rest}
      setup={setup}
      theme={theme}
      paint={surface ? { background, color } : undefined}
    >
      <SetupContext.Provider value={overridden ?? providedSetup}>
        <TokenscopeDataContext.Provider value={overridden ? system : providedSystem}>
          {children}
        </TokenscopeDataContext.Provider>
      </SetupContext.Provider>
    </ScopeElement>
  );
}
