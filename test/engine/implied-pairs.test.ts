import { expect, test } from 'vitest';
import { loadTokens } from '../../src/node.ts';
import { newContrastFailures } from '../../src/tokens/checks.ts';
import { patch } from '../../src/tokens/patch.ts';

async function failuresOf(config, path) {
  const system = await loadTokens(config);
  const patched = patch(system, [{ path, value: '#eeeeee' }], '');
  return newContrastFailures(system, patched, {}).map(({ check }) => [
    check.pair.foreground,
    check.pair.background,
  ]);
}

test.each([
  ['primary-foreground', 'primary', { primary: '#000', 'primary-foreground': '#fff' }],
  ['primary-content', 'primary', { primary: '#000', 'primary-content': '#fff' }],
  ['foreground', 'background', { background: '#000', foreground: '#fff' }],
  ['sys.on-primary', 'sys.primary', { sys: { primary: '#000', 'on-primary': '#fff' } }],
  ['a.contrastText', 'a.main', { a: { main: '#000', contrastText: '#fff' } }],
])('with no pairs in the config, an edit is checked for %s on %s', async (text, fill, tokens) => {
  expect(await failuresOf({ tokens }, fill)).toEqual([[text, fill]]);
  expect(await failuresOf({ tokens, contrast: [] }, fill)).toEqual([]);
});

test('and for the text of the surface', async () => {
  const config = {
    tokens: { ink: '#fff', page: '#000' },
    surface: { background: 'page', text: 'ink' },
  };
  expect(await failuresOf(config, 'page')).toEqual([['ink', 'page']]);
});
