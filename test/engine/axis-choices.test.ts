import { expect, test } from 'vitest';
import { readSelection } from '../../src/addon/preview/selection.ts';
import { loadTokens, toCss } from '../../src/node.ts';

const load = (options) =>
  loadTokens({
    axes: {
      mode: {
        contexts: { light: { gap: '1px' }, dark: { gap: '2px' } },
        system: { dark: '(prefers-color-scheme: dark)' },
        ...options,
      },
    },
  });

test.each([
  [undefined, 'light', true],
  ['System', 'system', true],
  ['dark', 'dark', false],
])('with defaultChoice %s, the toolbar starts at %s', async (defaultChoice, start, hasMedia) => {
  const system = await load({ defaultChoice });
  expect(readSelection(system.data, {}).selected).toEqual({ mode: start });
  expect(toCss(system, { media: true }).includes('@media')).toBe(hasMedia);
});

test('labels and descriptions name choices, in any letter case', async () => {
  const { axes } = await load({
    labels: { Dark: 'Night', system: 'Auto' },
    descriptions: { light: 'Bright' },
  });
  expect(axes[0]).toMatchObject({
    labels: { dark: 'Night', system: 'Auto' },
    descriptions: { light: 'Bright' },
  });
});

test.each([
  [{ labels: { drak: 'Night' } }, /axes.mode.labels.*Did you mean "dark"/],
  [{ defaultChoice: 'system', system: undefined }, /axes.mode.defaultChoice.*light, dark\./],
])('%j is a config error', (options, message) => expect(load(options)).rejects.toThrow(message));
