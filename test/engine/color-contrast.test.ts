import { expect, test } from 'vitest';
import { CANVAS, contrastLevel, contrastRatio, formatRatio } from '../../src/color/contrast.ts';
import { paintedColor } from '../../src/color/parse.ts';

const ratio = (foreground, background, backdrop = CANVAS.light) =>
  contrastRatio(paintedColor(foreground), paintedColor(background), backdrop);

/** WCAG 2's relative luminance of a grey. */
const grey = (level) => ((level + 0.055) / 1.055) ** 2.4;

test('the ratio is that of WCAG 2, whichever colour is lighter', () => {
  expect(formatRatio(ratio('#000', '#fff'))).toBe('21.00');
  expect(ratio('#123', '#123')).toBe(1);
  expect(ratio('#f00', '#fff')).toBeCloseTo(1.05 / 0.2626, 3);
  expect(ratio('#fff', '#767676')).toBeCloseTo(1.05 / (grey(118 / 255) + 0.05), 6);
});

test('translucent colours are composited, the background first', () => {
  expect(ratio('rgb(0 0 0 / 0.5)', '#fff')).toBeCloseTo(1.05 / (grey(0.5) + 0.05), 6);
  expect(ratio('rgb(0 0 0 / 0.5)', 'rgb(0 0 0 / 0.5)')).toBeCloseTo(
    (grey(0.5) + 0.05) / (grey(0.25) + 0.05),
    6,
  );
  expect(ratio('#fff', 'transparent', CANVAS.dark)).toBeCloseTo(1.05 / (grey(18 / 255) + 0.05), 6);
  expect(ratio('transparent', '#f00')).toBe(1);
});

test('a colour outside sRGB is clipped to it', () => {
  expect(ratio('color(display-p3 0 1 0)', '#000')).toBeCloseTo(0.7652 / 0.05, 2);
});

test.each([
  [7, '7.00', 'AAA'],
  [6.999, '6.99', 'AA'],
  [4.5, '4.50', 'AA'],
  [4.4999, '4.49', 'AA large'],
  [2.9999, '2.99', 'Fail'],
])('%d reads as %s, %s', (value, text, level) => {
  expect([formatRatio(value), contrastLevel(value)]).toEqual([text, level]);
});
