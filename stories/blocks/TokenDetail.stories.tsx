import type { Meta, StoryObj } from '@storybook/react-vite';
import { TokenDetail } from 'tokenscope/blocks';

const meta = {
  title: 'Blocks/TokenDetail',
  component: TokenDetail,
  parameters: { layout: 'padded' },
} satisfies Meta<typeof TokenDetail>;
export default meta;

type Story = StoryObj<typeof meta>;

/** An alias that varies by two axes. Every token named in it is a link. */
export const Color: Story = { args: { path: 'color.text.muted' } };

export const LongAliasChain: Story = { args: { path: 'button.primary.background' } };

export const Composite: Story = { args: { path: 'text.label' } };

export const Deprecated: Story = { args: { path: 'color.link' } };

/** A wrong path gets the nearest right one. */
export const WrongPath: Story = { args: { path: 'color.text.mutde' } };
