import { group } from './template.ts';

const rem = (value: number) => ({ value, unit: 'rem' });
const px = (value: number) => ({ value, unit: 'px' });
const ms = (value: number) => ({ value, unit: 'ms' });

const text = (size: string, weight: string, lineHeight: number) => ({
  fontFamily: '{font.family.sans}',
  fontSize: `{font.size.${size}}`,
  fontWeight: `{font.weight.${weight}}`,
  letterSpacing: px(0),
  lineHeight,
});

const shadow = (depth: number, alpha: number) => ({
  color: { colorSpace: 'srgb', components: [0, 0, 0], alpha },
  offsetX: px(0),
  offsetY: px(depth),
  blur: px(depth * 3),
  spread: px(0),
});

/** What no theme changes. */
export const scales = (): object => ({
  space: group('dimension', {
    xs: rem(0.25),
    sm: rem(0.5),
    md: rem(1),
    lg: rem(1.5),
    xl: rem(2.5),
  }),
  radius: group('dimension', { sm: px(4), md: px(8), lg: px(14) }),
  font: {
    family: group('fontFamily', {
      sans: ['system-ui', 'sans-serif'],
      mono: ['ui-monospace', 'monospace'],
    }),
    size: group('dimension', { sm: rem(0.875), md: rem(1), lg: rem(1.25), xl: rem(1.75) }),
    weight: group('fontWeight', { regular: 400, bold: 650 }),
  },
  text: group('typography', {
    caption: text('sm', 'regular', 1.4),
    body: text('md', 'regular', 1.5),
    heading: text('xl', 'bold', 1.2),
  }),
  shadow: group('shadow', { raised: shadow(1, 0.16), floating: shadow(8, 0.2) }),
  duration: group('duration', { quick: ms(120), calm: ms(280) }),
  easing: group('cubicBezier', { standard: [0.3, 0, 0.1, 1] }),
});
