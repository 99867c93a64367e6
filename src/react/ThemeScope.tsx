import React, { type HTMLAttributes, useContext, useMemo } from 'react';
import type { Setup } from '../runtime/bindings/ambient.ts';
import type { TokenValues } from '../runtime/store/types.ts';
import type { Theme } from '../tokens/model.ts';
import type { ThemeAxes } from '../tokens/registry.ts';
import { surfaceStyle } from '../tokens/query/surface.ts';
import { invertTheme } from '../tokens/themes/schemes.ts';
import { checkTheme } from '../tokens/themes/choices.ts';
import { RUN_TIME } from '../tokens/patch/run-time.ts';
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
  // `override` replaces earlier values, which are the last layer: the store's, or an outer scope's.
  const { layers, documents } = setup.tokens.system.data;
  const last = layers.at(-1);
  const earlier = (last && Object.keys(last.when).length === 0 ? last.documents : [])
    .flatMap((index) => documents[index] ?? [])
    .flatMap(({ file, tokens }) => (file === RUN_TIME ? tokens : []))
    .map(({ path, value }) => [path, { $value: value }]);
  return { ...setup, tokens: setup.tokens.override({ ...Object.fromEntries(earlier), ...values }) };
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
