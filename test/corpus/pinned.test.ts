import { expect, test } from 'vitest';
import { loadTokens, toCss } from '../../src/node.ts';
import { FileLoader, load } from '../../src/sources/index.ts';

test.each([
  'bootstrap',
  '@radix-ui/themes/tokens.css',
  'daisyui/themes.css',
  '@shopify/polaris-tokens/css/styles.css',
  '@picocss/pico/css/pico.css',
  '@digdir/designsystemet-theme/brand/digdir.css',
  '@primer/primitives/src/tokens',
  '@adobe/spectrum-tokens/src',
  '@cloudscape-design/design-tokens/index-visual-refresh.json',
  'dtcg-examples/figma-sds',
])('the config that pins %s gives the same CSS', async (tokens) => {
  const { system, explain } = await load({ tokens }, new FileLoader(process.cwd()));
  const pinned = await loadTokens(explain().config);
  expect(pinned.axes).toEqual(system.axes);
  expect(toCss(pinned) === toCss(system)).toBe(true);
});
