import React, { type HTMLAttributes, useContext, useMemo } from 'react';
import {
  setupInScope,
  surfaceOf,
  themeInScope,
  type ThemeScopeOptions,
} from '../runtime/internal.ts';
import type { Theme } from '../tokens/model.ts';
import {
  SetupContext,
  TokenscopeDataContext,
  useActiveAxes,
  useSetup,
  useTokenscopeData,
} from './contexts.ts';
import { ScopeElement } from './ScopeElement.tsx';

export interface ThemeScopeProps extends HTMLAttributes<HTMLDivElement>, ThemeScopeOptions {}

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
    () => (overrides ? setupInScope(outerSetup ?? { axes: [] }, JSON.parse(overrides)) : undefined),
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
  const key = JSON.stringify(themeInScope({ setup, theme: outer }, { axes, invert }));
  const theme = useMemo((): Theme => JSON.parse(key), [key]);

  return (
    <ScopeElement
      {...rest}
      setup={setup}
      theme={theme}
      paint={surface ? surfaceOf(system, theme) : undefined}
    >
      <SetupContext.Provider value={overridden ?? providedSetup}>
        <TokenscopeDataContext.Provider value={overridden ? system : providedSystem}>
          {children}
        </TokenscopeDataContext.Provider>
      </SetupContext.Provider>
    </ScopeElement>
  );
}
