import type { Meta, StoryObj } from '@storybook/react-vite';
import React from 'react';
import { ThemeProvider } from 'tokenscope/react';
import { AppShell } from './AppShell.tsx';

const meta = {
  title: 'App/Shell',
  component: AppShell,
  parameters: { layout: 'fullscreen' },
} satisfies Meta<typeof AppShell>;
export default meta;

type Story = StoryObj<typeof meta>;

/** The switcher in the header moves the toolbar, and the toolbar moves it. */
export const Switcher: Story = {};

/** An app's own root provider leaves the theme to the toolbar. */
export const WithProvider: Story = {
  render: () => (
    <ThemeProvider>
      <AppShell />
    </ThemeProvider>
  ),
};

/** A pinned story forces its theme, which disables the switchers. */
export const Pinned: Story = { parameters: { tokenscope: { theme: 'Deep sea' } } };
