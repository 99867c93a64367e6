import type { Meta, StoryObj } from '@storybook/react-vite';
import React from 'react';
import { Alert } from './Alert.tsx';
import { Stack } from './Stack.tsx';
import { TONES } from './tone.ts';

const meta = {
  title: 'Components/Alert',
  component: Alert,
  tags: ['autodocs'],
  args: { title: 'A new version is ready', children: 'It goes live when you publish it.' },
  argTypes: { tone: { control: 'inline-radio', options: TONES } },
} satisfies Meta<typeof Alert>;
export default meta;

type Story = StoryObj<typeof meta>;

export const Accent: Story = {};

export const Tones: Story = {
  render: (args) => (
    <Stack>
      <Alert {...args} />
      <Alert tone="success" title="Published">
        Every region serves the new version.
      </Alert>
      <Alert tone="warning" title="The certificate expires soon">
        Renew it this week to keep the site reachable.
      </Alert>
      <Alert tone="danger" title="The build failed">
        The last good version stays live.
      </Alert>
    </Stack>
  ),
};
