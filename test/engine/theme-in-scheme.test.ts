import { expect, test } from 'vitest';
import { themeInScheme } from '../../src/tokens/themes/schemes.ts';

const axes = [
  { name: 'size', contexts: ['s', 'm'], default: 's' },
  {
    name: 'mode',
    contexts: ['light', 'light-hc', 'dark', 'dark-dim', 'dark-hc'],
    default: 'light',
  },
];

test.each([
  ['light-hc', 'dark', 'dark-hc'],
  ['dark-dim', 'dark', 'dark-dim'],
  ['dark-dim', 'light', 'light'],
])('from %s, the %s column shows %s', (mode, scheme, expected) => {
  expect(themeInScheme(axes, { size: 'm', mode }, scheme)).toEqual({ size: 'm', mode: expected });
});
