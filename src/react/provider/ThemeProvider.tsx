import React, { type ReactNode, useContext, useEffect, useState } from 'react';
import {
  listAxes,
  type ThemeChoices,
  type ThemeStore,
  type ThemeStoreOptions,
} from '../../runtime/internal.ts';
import type { Axis } from '../../tokens/model.ts';
import {
  ActiveAxesContext,
  NonceContext,
  SetupContext,
  SourceContext,
  TokenscopeDataContext,
  toolbar,
  useSelected,
} from '../contexts.ts';
import { ScopeElement } from '../ScopeElement.tsx';
import { useBeforePaint } from '../use-server-render.ts';
import { createProviderSource, type ProviderSource, type SourceOptions } from './source.ts';

export interface ThemeProviderProps extends ThemeStoreOptions {
  /** A store of your own, in place of the options. The provider never destroys it. */
  store?: ThemeStore;
  /** Controls these axes: a user's choice only calls `onChange`. */
  value?: ThemeChoices | null;
  /** For a Content Security Policy: goes on the styles and the script of the components inside. */
  nonce?: string;
  children?: ReactNode;
}

/** A first child rather than an effect of the provider, so that the store is open for its siblings' effects. */
function Connection({ source, options }: { source: ProviderSource; options: SourceOptions }) {
  useBeforePaint(() => {
    source.show(options);
    return source.hide;
  });
  // Activity ends this effect and Suspense does not, so a page that is loading keeps its theme.
  useEffect(() => source.close, [source]);
  return null;
}

function OwnStore({ options, children }: { options: SourceOptions; children: ReactNode }) {
  const [source] = useState(() => createProviderSource(options));
  return (
    <SourceContext.Provider value={source}>
      <Connection source={source} options={options} />
      <SetupContext.Provider value={undefined}>
        <TokenscopeDataContext.Provider value={undefined}>
          <ActiveAxesContext.Provider value={undefined}>{children}</ActiveAxesContext.Provider>
        </TokenscopeDataContext.Provider>
      </SetupContext.Provider>
    </SourceContext.Provider>
  );
}

function Wrapper({ children }: { children: ReactNode }) {
  const { setup, theme } = useSelected((all) => all);
  return (
    setup && (
      <ScopeElement setup={setup} theme={theme} paint={{ display: 'contents' }}>
        {children}
      </ScopeElement>
    )
  );
}

function Nested({ options, children }: { options: SourceOptions; children: ReactNode }) {
  const around = useSelected((all) => all);
  const setup = useContext(SetupContext) ?? around.setup;
  const theme = useContext(ActiveAxesContext) ?? around.theme;
  const shares = !options.axes && !options.store;
  const local: SourceOptions = {
    ...(shares && {
      ...setup,
      presets: around.presets,
      inherited: options.storageKey ? undefined : theme,
    }),
    ...options,
    // Without a key of its own, it would write over the outer provider's choice.
    storage: options.storageKey ? options.storage : 'memory',
    target: null,
  };
  return (
    <OwnStore options={local}>
      <Wrapper>{children}</Wrapper>
    </OwnStore>
  );
}

/**
 * Keeps the theme on `<html>`, and gives it to the hooks. Inside another provider it has a state
 * and a wrapper of its own. In Storybook, the outermost one leaves the theme to the toolbar.
 *
 * @example
 * <ThemeProvider {...theme}><App /></ThemeProvider>
 */
export function ThemeProvider({ children, nonce, ...options }: ThemeProviderProps) {
  const outer = useContext(SourceContext);
  const outerNonce = useContext(NonceContext);
  const { store, value, forced, onChange, axes = store?.axes ?? [] } = options;
  if (store && (value ?? forced ?? onChange)) {
    throw new Error(
      '<ThemeProvider store> takes no value, forced or onChange. Set them on the store.',
    );
  }
  const toolbarAxes = toolbar.get().store?.axes;
  const onToolbar = (axis: Axis) => toolbarAxes?.some(({ name }) => name === axis.name);
  let content = <Nested options={options}>{children}</Nested>;
  if (!outer && !toolbarAxes) {
    content = <OwnStore options={options}>{children}</OwnStore>;
  } else if (!outer && !value && !forced && listAxes({ axes }).every(onToolbar)) {
    content = <SourceContext.Provider value={toolbar}>{children}</SourceContext.Provider>;
  }
  return <NonceContext.Provider value={nonce ?? outerNonce}>{content}</NonceContext.Provider>;
}
