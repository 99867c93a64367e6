import type { Meta, StoryObj } from '@storybook/react-vite';
import { TextField } from './TextField.tsx';

const meta = {
  title: 'Components/TextField',
  component: TextField,
  tags: ['autodocs'],
  args: { label: 'Site name', placeholder: 'field-notes', hint: 'Letters, digits and hyphens.' },
} satisfies Meta<typeof TextField>;
export default meta;

type Story = StoryObj<typeof meta>;

export const Empty: Story = {};

export const Invalid: Story = {
  args: { defaultValue: 'field notes', error: 'Replace the space with a hyphen.' },
};

export const Disabled: Story = { args: { defaultValue: 'field-notes', disabled: true } };
