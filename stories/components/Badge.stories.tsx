import type { Meta, StoryObj } from '@storybook/react-vite';
import React from 'react';
import { Badge } from './Badge.tsx';
import { Stack } from './Stack.tsx';
import { TONES } from './tone.ts';

const meta = {
  title: 'Components/Badge',
  component: Badge,
  tags: ['autodocs'],
  args: { children: 'In review' },
  argTypes: { tone: { control: 'inline-radio', options: TONES } },
} satisfies Meta<typeof Badge>;
export default meta;

type Story = StoryObj<typeof meta>;

export const Accent: Story = {};

export const Tones: Story = {
  render: (args) => (
    <Stack row>
      <Badge {...args} />
      <Badge tone="success">Live</Badge>
      <Badge tone="warning">Expiring</Badge>
      <Badge tone="danger">Failed</Badge>
    </Stack>
  ),
};
