import { formatHex } from 'culori';
import { expect, test } from '../support/demo.ts';
import { loadDemo } from '../support/systems.ts';

test('the matrix parameter renders a story in each theme', async ({ storybook }) => {
  const system = await loadDemo();
  await storybook.open('blocks-themematrix--as-a-parameter');
  await expect(storybook.preview.locator('.demo-button')).toHaveCount(6);
  await storybook.choose({ contrast: 'high' });
  for (const mode of ['light', 'dark']) {
    for (const brand of ['iris', 'lagoon', 'ember']) {
      const cell = storybook.preview.getByRole('group', { name: `mode=${mode}, brand=${brand}` });
      const button = cell.getByRole('button', { name: `Save in ${brand}` });
      const paint = () => button.evaluate((element) => getComputedStyle(element).backgroundColor);
      const accent = system.resolve({ mode, brand, contrast: 'high' }).get('color.accent.$root');
      await expect.poll(async () => formatHex(await paint())).toBe(formatHex(accent.value));
    }
  }
});
