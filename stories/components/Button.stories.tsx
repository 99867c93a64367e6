import type { Meta, StoryObj } from '@storybook/react-vite';
import React from 'react';
import { Button } from './Button.tsx';
import { Stack } from './Stack.tsx';

const meta = {
  title: 'Components/Button',
  component: Button,
  tags: ['autodocs'],
  args: { children: 'Publish' },
} satisfies Meta<typeof Button>;
export default meta;

type Story = StoryObj<typeof meta>;

export const Primary: Story = {};

export const Variants: Story = {
  render: (args) => (
    <Stack row>
      <Button {...args} />
      <Button variant="secondary">Save draft</Button>
      <Button variant="quiet">Preview</Button>
      <Button variant="danger">Delete</Button>
      <Button {...args} disabled />
    </Stack>
  ),
};

/** `parameters.tokenscope.axes` beats the toolbar. The axes that it omits take their defaults. */
export const PinnedByParameters: Story = {
  ...Variants,
  parameters: { tokenscope: { axes: { mode: 'dark', brand: 'lagoon' } } },
};

/** A story's `globals` pin a theme too. */
export const PinnedByGlobals: Story = {
  ...Variants,
  globals: { tokenscopeAxes: { mode: 'light', brand: 'ember', contrast: 'high' } },
};
