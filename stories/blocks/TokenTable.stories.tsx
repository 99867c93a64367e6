import type { Meta, StoryObj } from '@storybook/react-vite';
import React from 'react';
import { fn } from 'storybook/test';
import { mockTokens, TOKEN_LENS_DESCRIPTIONS, TokenTable } from 'tokenscope/blocks';

const meta = {
  title: 'Blocks/TokenTable',
  component: TokenTable,
  parameters: { layout: 'padded' },
  argTypes: {
    groupBy: { control: 'select', options: Object.keys(TOKEN_LENS_DESCRIPTIONS) },
    sortDir: { control: 'inline-radio', options: ['asc', 'desc'] },
    filter: { control: 'text' },
  },
} satisfies Meta<typeof TokenTable>;
export default meta;

type Story = StoryObj<typeof meta>;

/** With no data props, the table shows the project's tokens and follows the toolbar. */
export const ProjectTokens: Story = { args: { title: 'All tokens', searchable: true } };

export const LightAndDark: Story = {
  args: {
    title: 'Semantic colours',
    caption: 'Both values at once, whichever theme is active.',
    type: 'color',
    tier: 'semantic',
    columns: ['token', 'swatch', 'light', 'dark'],
    groupBy: 'prefix',
  },
};

/** Entries passed as `tokens` need neither the addon nor a provider. */
export const PassedEntries: Story = {
  args: { title: 'Sample entries', tokens: mockTokens, groupBy: 'type', searchable: true },
};

export const Derived: Story = { args: { tokens: mockTokens, tier: 'derived' } };

export const Roomy: Story = {
  args: {
    tokens: mockTokens,
    filter: 'color.text',
    columns: ['token', 'swatch', 'description'],
    dense: false,
  },
};

export const CustomColumn: Story = {
  args: {
    tokens: mockTokens,
    type: 'dimension',
    sortBy: 'value',
    columns: [
      'token',
      'swatch',
      { header: 'Sass', cell: (token) => <code>${token.cssVar.slice(2)}</code> },
    ],
  },
};

export const Selectable: Story = { args: { tokens: mockTokens, filter: 'color', onSelect: fn() } };

export const NothingMatches: Story = { args: { tokens: mockTokens, filter: 'colour.text.**' } };
