import type { Meta, StoryObj } from '@storybook/react-vite';
import { TokenExplorer } from 'tokenscope/blocks';

const meta = {
  title: 'Blocks/TokenExplorer',
  component: TokenExplorer,
  parameters: { layout: 'padded' },
} satisfies Meta<typeof TokenExplorer>;
export default meta;

type Story = StoryObj<typeof meta>;

export const AllTokens: Story = { args: { initialPath: 'button.primary.background' } };

export const SemanticColors: Story = {
  args: {
    title: 'Colours',
    caption: 'The roles that components use.',
    root: 'color',
    tier: 'semantic',
    initiallyExpanded: 1,
  },
};
