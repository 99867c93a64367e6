import { expect } from '@playwright/test';
import { loadTokens } from '../../src/node.ts';
import { showBlocks } from '../support/show-block.ts';
import { load, rowOf, test } from './page/stage.ts';

test('a variable of bare channels paints its swatch, and follows the live variable', async ({
  page,
}) => {
  const { data } = await loadTokens(
    { tokens: '../fixtures/css/channels.css' },
    { cwd: import.meta.dirname },
  );
  await load(page, data);
  await showBlocks(page, ['TokenTable']);
  const swatch = (path: string) => rowOf(page, path).locator('.tks-tile-paint');
  await expect(swatch('ink-rgb')).toHaveCSS('background-color', 'rgb(20, 24, 33)');
  await expect(rowOf(page, 'ring').locator('[data-role=border]')).toHaveCSS(
    'border-top-color',
    'rgb(15, 23, 42)',
  );
  await page.addStyleTag({ content: '* { --primary: 0 100% 50% }' });
  await expect(swatch('primary')).toHaveCSS('background-color', 'rgb(255, 0, 0)');
});
