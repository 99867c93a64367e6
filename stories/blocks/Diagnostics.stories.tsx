import type { Meta, StoryObj } from '@storybook/react-vite';
import { Diagnostics } from 'tokenscope/blocks';

const meta = {
  title: 'Blocks/Diagnostics',
  component: Diagnostics,
  parameters: { layout: 'padded' },
} satisfies Meta<typeof Diagnostics>;
export default meta;

type Story = StoryObj<typeof meta>;

/** Misspell an alias in `stories/tokens` and save, and it is listed here. */
export const Project: Story = { args: { title: 'Diagnostics' } };

export const ErrorsInColors: Story = { args: { severity: 'error', filter: 'color' } };
