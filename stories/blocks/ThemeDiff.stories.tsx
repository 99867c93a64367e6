import type { Meta, StoryObj } from '@storybook/react-vite';
import { ThemeDiff } from 'tokenscope/blocks';

const meta = {
  title: 'Blocks/ThemeDiff',
  component: ThemeDiff,
  parameters: { layout: 'padded' },
} satisfies Meta<typeof ThemeDiff>;
export default meta;

type Story = StoryObj<typeof meta>;

/** The axes that neither side names follow the toolbar. */
export const LightAndDark: Story = {
  args: {
    title: 'Light and dark',
    from: { mode: 'light' },
    to: { mode: 'dark' },
    searchable: true,
  },
};

export const Density: Story = {
  args: { from: { density: 'comfortable' }, to: { density: 'compact' } },
};

export const Presets: Story = { args: { from: 'Daylight', to: 'Console', tier: 'semantic' } };

/** Without `from`, the comparison starts at the toolbar's theme. */
export const FromTheToolbar: Story = { args: { to: { contrast: 'high' } } };
