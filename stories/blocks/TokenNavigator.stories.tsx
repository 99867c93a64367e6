import type { Meta, StoryObj } from '@storybook/react-vite';
import { fn } from 'storybook/test';
import { TokenNavigator } from 'tokenscope/blocks';

const meta = {
  title: 'Blocks/TokenNavigator',
  component: TokenNavigator,
  parameters: { layout: 'padded' },
} satisfies Meta<typeof TokenNavigator>;
export default meta;

type Story = StoryObj<typeof meta>;

export const AllTokens: Story = { args: { initiallyExpanded: 0 } };

export const OneGroup: Story = { args: { title: 'Colours', root: 'color', initiallyExpanded: 2 } };

/** `onSelect` takes the place of the drawer. */
export const OwnSelection: Story = { args: { root: 'button', onSelect: fn() } };
