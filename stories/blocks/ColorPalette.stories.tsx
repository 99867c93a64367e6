import type { Meta, StoryObj } from '@storybook/react-vite';
import { ColorPalette, mockTokens } from 'tokenscope/blocks';

const meta = {
  title: 'Blocks/ColorPalette',
  component: ColorPalette,
  parameters: { layout: 'padded' },
  argTypes: { filter: { control: 'text' } },
} satisfies Meta<typeof ColorPalette>;
export default meta;

type Story = StoryObj<typeof meta>;

export const Ramps: Story = { args: { title: 'Palette', filter: 'palette' } };

export const Roles: Story = {
  args: {
    title: 'Colour roles',
    caption: 'Switch the mode or the brand in the toolbar.',
    filter: 'color',
    searchable: true,
  },
};

export const PassedEntries: Story = { args: { tokens: mockTokens } };

export const NothingMatches: Story = { args: { filter: 'palete' } };
