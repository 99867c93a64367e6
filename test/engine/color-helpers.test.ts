import { expect, test } from 'vitest';
import {
  alpha,
  contrastRatio,
  darken,
  formatColor,
  lighten,
  mix,
  readableOn,
} from '../../src/color/index.ts';

test('any CSS colour goes in', () => {
  for (const red of [
    'RED',
    '#f00',
    'rgb(100% 0% 0%)',
    'hsl(1turn 100% 50%)',
    'hwb(0 0% 0%)',
    'color(srgb 1 none 0)',
  ]) {
    expect(formatColor(red)).toBe('#ff0000');
  }
});

test('lighten, darken and mix go through OKLab', () => {
  // A grey of OKLab lightness 0.5 has linear value 0.5³, which is 99 of 255 in sRGB.
  expect([lighten('black', 0.5), darken('white', 0.5), mix('#000', '#fff')]).toEqual([
    '#636363',
    '#636363',
    '#636363',
  ]);
  expect([lighten('#06c', 0), lighten('#06c', 1), darken('#06c', 1)]).toEqual([
    '#0066cc',
    '#ffffff',
    '#000000',
  ]);
  expect(mix('red', 'transparent', 0.75)).toBe('rgb(255 0 0 / 0.25)');
  expect(darken('rgb(255 255 255 / 0.5)', 1)).toBe('rgb(0 0 0 / 0.5)');
});

test('a colour outside sRGB is not clipped', () => {
  expect(alpha('oklch(0.7 0.35 150)', 0.5)).toBe('oklch(0.7 0.35 150 / 0.5)');
});

test('contrast is WCAG 2', () => {
  expect(contrastRatio('black', 'white')).toBeCloseTo(21);
  expect(contrastRatio('#767676', '#fff')).toBeCloseTo(4.54, 2);
  expect([readableOn('navy'), readableOn('gold'), readableOn('#fff', ['#eee', '#333'])]).toEqual([
    '#ffffff',
    '#000000',
    '#333',
  ]);
});

test.each([
  [() => formatColor('blurple'), '"blurple" is not a colour'],
  [() => formatColor('123'), 'Write a CSS colour'],
  [() => alpha('var(--x)', 1), "pass the token's value"],
  [() => formatColor('red', 'cmyk'), 'hex, rgb, hsl, oklch, raw'],
  [() => lighten('red', 20), 'from 0 to 1, not 20'],
  [() => lighten('red', Number.NaN), 'not NaN'],
])('wrong input gets a clear error (%#)', (call, text) => expect(call).toThrow(text));

test('a grey has no hue', () => {
  expect(formatColor('oklch(0.145 0 0)', 'hsl')).toBe('hsl(0 0% 3.9%)');
});
