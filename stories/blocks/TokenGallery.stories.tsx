import type { Meta, StoryObj } from '@storybook/react-vite';
import React from 'react';
import { mockTokens, TokenGallery, type TokenPreviewProps } from 'tokenscope/blocks';

const meta = {
  title: 'Blocks/TokenGallery',
  component: TokenGallery,
  parameters: { layout: 'padded' },
  argTypes: { filter: { control: 'text' } },
} satisfies Meta<typeof TokenGallery>;
export default meta;

type Story = StoryObj<typeof meta>;

export const Effects: Story = {
  args: { title: 'Effects', type: ['shadow', 'border', 'gradient', 'strokeStyle'], sortBy: 'type' },
};

export const Fonts: Story = { args: { title: 'Fonts', filter: 'font' } };

export const Opacities: Story = { args: { filter: 'opacity' } };

export const EveryType: Story = { args: { tokens: mockTokens, sortBy: 'type', searchable: true } };

function Drop({ paint, size }: TokenPreviewProps) {
  return (
    <svg viewBox="0 0 24 24" height={size === 'large' ? 96 : 32} aria-hidden="true">
      <path d="M12 2 5.9 11.5a7.2 7.2 0 1 0 12.2 0Z" style={{ fill: paint }} />
    </svg>
  );
}

/** `previews` replaces the drawing of a type, in every block. */
export const OwnPreview: Story = {
  args: { filter: 'color.accent' },
  parameters: { tokenscope: { previews: { color: Drop } } },
};
