import type { Meta, StoryObj } from '@storybook/react-vite';
import { ContrastMatrix } from 'tokenscope/blocks';

const meta = {
  title: 'Blocks/ContrastMatrix',
  component: ContrastMatrix,
  parameters: { layout: 'padded' },
} satisfies Meta<typeof ContrastMatrix>;
export default meta;

type Story = StoryObj<typeof meta>;

export const TextOnSurfaces: Story = {
  args: { title: 'Text on surfaces', foreground: 'color.text', background: 'color.surface' },
};

export const Statuses: Story = {
  args: { foreground: 'color.*.text', background: 'color.*.subtle' },
};

/** A large matrix comes in pages. */
export const Palette: Story = { args: { foreground: 'palette', background: 'palette' } };
