import type { Meta, StoryObj } from '@storybook/react-vite';
import React from 'react';
import { ThemeMatrix } from 'tokenscope/blocks';
import { Button } from '../components/Button.tsx';

const meta = {
  title: 'Blocks/ThemeMatrix',
  component: ThemeMatrix,
  parameters: { layout: 'padded' },
  argTypes: { children: { control: false } },
  args: { children: <Button>Save changes</Button> },
} satisfies Meta<typeof ThemeMatrix>;
export default meta;

type Story = StoryObj<typeof meta>;

export const OneAxis: Story = { args: { title: 'In each mode', axes: 'mode' } };

export const TwoAxes: Story = { args: { axes: ['mode', 'brand'] } };

/** `parameters.tokenscope.matrix` repeats any story, with its decorators, in the same way. */
export const AsAParameter: Story = {
  parameters: { tokenscope: { matrix: ['mode', 'brand'] } },
  render: (_args, { globals }) => <Button>Save in {globals.tokenscopeAxes.brand}</Button>,
};
