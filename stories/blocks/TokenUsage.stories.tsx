import type { Meta, StoryObj } from '@storybook/react-vite';
import { TokenUsage } from 'tokenscope/blocks';

const meta = {
  title: 'Blocks/TokenUsage',
  component: TokenUsage,
  parameters: { layout: 'padded' },
} satisfies Meta<typeof TokenUsage>;
export default meta;

/** Open a row for the files and the stories that use its token. */
export const Colors: StoryObj<typeof meta> = { args: { filter: 'color', title: 'Colours' } };
