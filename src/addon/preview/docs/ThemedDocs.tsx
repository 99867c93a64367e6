import { DocsContainer, type DocsContainerProps } from '@storybook/addon-docs/blocks';
import React, { type PropsWithChildren, useSyncExternalStore } from 'react';
import { themes } from 'storybook/theming';
import { getAmbient, subscribeToAmbient } from '../../../runtime/internal.ts';
import { schemeOfTheme } from '../../../tokens/themes.ts';

function isDark(): boolean {
  const { system, theme } = getAmbient();
  return schemeOfTheme(system?.axes ?? [], theme) === 'dark';
}

/** Storybook's docs container, dark while the page's theme is, unless the user set a docs theme. */
export function ThemedDocs({ theme, ...props }: PropsWithChildren<DocsContainerProps>) {
  const dark = useSyncExternalStore(subscribeToAmbient, isDark, isDark);
  return <DocsContainer {...props} theme={theme ?? (dark ? themes.dark : undefined)} />;
}
