import type { Meta, StoryObj } from '@storybook/react-vite';
import { TypographyScale } from 'tokenscope/blocks';

const meta = {
  title: 'Blocks/TypographyScale',
  component: TypographyScale,
  parameters: { layout: 'padded' },
  argTypes: { filter: { control: 'text' } },
} satisfies Meta<typeof TypographyScale>;
export default meta;

type Story = StoryObj<typeof meta>;

export const TextStyles: Story = { args: { title: 'Text styles' } };

export const FontSizes: Story = { args: { title: 'Font sizes', filter: 'font.size' } };

export const FamiliesAndWeights: Story = {
  args: { type: ['fontFamily', 'fontWeight'], sample: 'Größe, façade, 1,234.50 €' },
};
