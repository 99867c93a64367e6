import { expect, test } from 'vitest';
import { displayColor, printColor, printColorsIn } from '../../src/color/format.ts';

test.each([
  ['hex', '#ff000080'],
  ['rgb', 'rgb(255 0 0 / 0.5)'],
  ['hsl', 'hsl(0 100% 50% / 0.5)'],
  ['oklch', 'oklch(0.628 0.2577 29.23 / 0.5)'],
  ['raw', 'rgba(255, 0, 0, 0.5)'],
])('half-transparent red in %s is %s', (format, text) => {
  expect(displayColor('rgba(255, 0, 0, 0.5)', format)).toEqual({ text, outOfGamut: false });
});

test('a colour outside sRGB is never clipped to hex', () => {
  // P3 red is (1.0931, -0.2267, -0.1501) in sRGB.
  expect(displayColor('color(display-p3 1 0 0)', 'hex')).toEqual({
    text: 'rgb(279 -58 -38)',
    outOfGamut: true,
  });
});

test('colours inside a longer value are converted, and strings left alone', () => {
  expect(printColorsIn('0 1px rgb(0 0 255), url(#fff) "#fff"', 'hex').text).toBe(
    '0 1px #0000ff, url(#fff) "#fff"',
  );
});

test('a missing component counts as zero', () => {
  expect(displayColor('color(srgb 1 none none)', 'rgb').text).toBe('rgb(255 0 0)');
});

test('a channel that is exactly between two steps goes up, as in a browser', () => {
  const color = 'rgb(16.6666666667%, 18.6274509804%, 20.5882352941%)';
  expect(printColor(color, 'hex').text).toBe('#2b3035');
  expect(printColor(color, 'rgb').text).toBe('rgb(43 48 53)');
});
