import type { Meta, StoryObj } from '@storybook/react-vite';
import React from 'react';
import { Alert } from './Alert.tsx';
import { Badge } from './Badge.tsx';
import { Button } from './Button.tsx';
import { Card } from './Card.tsx';
import { TextField } from './TextField.tsx';

const meta = {
  title: 'Components/Card',
  component: Card,
  tags: ['autodocs'],
  args: {
    title: 'Publish your site',
    description: 'You can change the address later.',
    cover: true,
    badge: <Badge>Draft</Badge>,
    actions: (
      <>
        <Button variant="secondary">Cancel</Button>
        <Button>Publish</Button>
      </>
    ),
    children: (
      <>
        <TextField
          label="Site name"
          defaultValue="field-notes"
          hint="Letters, digits and hyphens."
        />
        <Alert tone="success" title="This name is available" />
      </>
    ),
  },
  argTypes: {
    badge: { control: false },
    actions: { control: false },
    children: { control: false },
  },
} satisfies Meta<typeof Card>;
export default meta;

type Story = StoryObj<typeof meta>;

/** Follows the toolbar: try each axis. */
export const Form: Story = {};

/** Pinned to light, whatever the page around it shows. */
export const Light: Story = { parameters: { tokenscope: { axes: { mode: 'light' } } } };

/** Pinned to dark. */
export const Dark: Story = { parameters: { tokenscope: { axes: { mode: 'dark' } } } };

/** `parameters.tokenscope.theme` takes the name of a preset. */
export const Preset: Story = { parameters: { tokenscope: { theme: 'Console' } } };
