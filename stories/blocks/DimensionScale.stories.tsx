import type { Meta, StoryObj } from '@storybook/react-vite';
import { DimensionScale } from 'tokenscope/blocks';

const meta = {
  title: 'Blocks/DimensionScale',
  component: DimensionScale,
  parameters: { layout: 'padded' },
  argTypes: {
    filter: { control: 'text' },
    kind: { control: 'inline-radio', options: ['length', 'radius', 'size'] },
  },
} satisfies Meta<typeof DimensionScale>;
export default meta;

type Story = StoryObj<typeof meta>;

export const Lengths: Story = { args: { title: 'Space', filter: 'space' } };

export const Radii: Story = { args: { title: 'Corners', kind: 'radius' } };

export const Sizes: Story = {
  args: {
    title: 'Sizes',
    caption: 'Switch the density in the toolbar.',
    kind: 'size',
    filter: ['icon.size', 'control.height'],
  },
};
