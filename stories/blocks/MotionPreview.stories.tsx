import type { Meta, StoryObj } from '@storybook/react-vite';
import { MotionPreview } from 'tokenscope/blocks';

const meta = {
  title: 'Blocks/MotionPreview',
  component: MotionPreview,
  parameters: { layout: 'padded' },
  argTypes: { filter: { control: 'text' } },
} satisfies Meta<typeof MotionPreview>;
export default meta;

type Story = StoryObj<typeof meta>;

export const AllMotion: Story = { args: { title: 'Motion' } };

export const Easings: Story = {
  args: { title: 'Easings', caption: 'Each plays for one second.', type: 'cubicBezier' },
};
