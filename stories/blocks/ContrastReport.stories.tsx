import type { Meta, StoryObj } from '@storybook/react-vite';
import { ContrastReport } from 'tokenscope/blocks';

const meta = {
  title: 'Blocks/ContrastReport',
  component: ContrastReport,
  parameters: { layout: 'padded' },
} satisfies Meta<typeof ContrastReport>;
export default meta;

type Story = StoryObj<typeof meta>;

/** With no props, the report checks the config's `contrast` pairs. */
export const ConfigPairs: Story = {
  args: { title: 'Contrast', caption: 'Checked in every theme.' },
};

export const WithFailures: Story = {
  args: {
    pairs: [
      { foreground: 'color.text.$root', background: 'color.surface.raised' },
      { foreground: 'color.accent.$root', background: 'color.accent.subtle', min: 7 },
      { foreground: 'color.border.$root', background: 'color.surface.$root', min: 3 },
    ],
  },
};
