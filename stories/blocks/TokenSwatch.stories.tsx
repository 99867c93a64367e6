import type { Meta, StoryObj } from '@storybook/react-vite';
import React from 'react';
import {
  DTCG_TOKEN_TYPE_LABELS,
  DTCG_TOKEN_TYPES,
  mockTokens,
  TokenSwatch,
} from 'tokenscope/blocks';

const meta = {
  title: 'Blocks/TokenSwatch',
  component: TokenSwatch,
  parameters: { layout: 'padded' },
} satisfies Meta<typeof TokenSwatch>;
export default meta;

type Story = StoryObj<typeof meta>;

const accent = mockTokens.find(({ id }) => id === 'color.surface.accent');

export const ProjectToken: Story = { args: { path: 'color.text.$root' } };

export const EveryType: Story = {
  render: () => (
    <dl style={{ display: 'grid', gridTemplateColumns: '8rem 1fr', gap: 16, alignItems: 'center' }}>
      {DTCG_TOKEN_TYPES.map((type) => (
        <React.Fragment key={type}>
          <dt style={{ font: '500 13px system-ui, sans-serif' }}>{DTCG_TOKEN_TYPE_LABELS[type]}</dt>
          <dd style={{ margin: 0 }}>
            <TokenSwatch token={mockTokens.find((token) => token.type === type)} />
          </dd>
        </React.Fragment>
      ))}
    </dl>
  ),
};

export const Derived: Story = { args: { token: mockTokens.find(({ derivation }) => derivation) } };

/** The swatch paints from the live variable, so a class that redefines it shows through. */
export const InContext: Story = {
  args: { token: accent },
  render: (args) => (
    <div style={{ display: 'flex', gap: 16 }}>
      <style>{'.on-sale { --mock-color-surface-accent: #e2483d }'}</style>
      <TokenSwatch {...args} />
      <TokenSwatch {...args} contextClass="on-sale" />
    </div>
  ),
};

export const WrongPath: Story = { args: { path: 'color.text.mutde' } };
