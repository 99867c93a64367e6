import type { Meta, StoryObj } from '@storybook/react-vite';
import { TokenGraph } from 'tokenscope/blocks';

const meta = {
  title: 'Blocks/TokenGraph',
  component: TokenGraph,
  parameters: { layout: 'padded' },
} satisfies Meta<typeof TokenGraph>;
export default meta;

type Story = StoryObj<typeof meta>;

/** Where the accent comes from, and what takes it. Switch the brand to see its source change. */
export const Accent: Story = { args: { path: 'color.accent' } };

/** Each part of a composite refers to a token of its own. */
export const Composite: Story = { args: { path: 'text.label' } };
