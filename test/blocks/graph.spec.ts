import { createRequire } from 'node:module';
import { expect } from '@playwright/test';
import { loadTokens } from '../../src/node.ts';
import { showBlocks, switchTheme } from '../support/show-block.ts';
import { load, test } from './page/stage.ts';
import { small } from './page/systems.ts';

const names = (page, side) => page.getByRole('group', { name: side }).locator('[data-node]');

test('a graph shows both directions in the active theme, and is walked by keyboard', async ({
  page,
}) => {
  await load(page, small);
  await showBlocks(page, ['TokenGraph', { path: 'bg' }]);
  await expect(names(page, 'Refers to')).toHaveText(['white']);
  await expect(names(page, 'Used by 1')).toHaveText(['card']);

  await page.keyboard.press('Tab');
  await page.keyboard.press('ArrowLeft');
  await expect(page.getByRole('button', { name: 'white' })).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(page.locator('.tks-hub [data-node]')).toBeFocused();
  await expect(names(page, 'Used by 2')).toHaveText(['bg', 'card', 'veil']);

  await switchTheme(page, { mode: 'dark' });
  await expect(names(page, 'Used by 1')).toHaveText(['veil']);
  await page.getByRole('button', { name: 'Back to bg' }).click();
  await expect(names(page, 'Refers to')).toHaveCount(0);
});

test('200 users of one token are gathered by name, and each can be reached', async ({ page }) => {
  const users = Object.fromEntries(
    Array.from({ length: 50 }, (_, index) => [index, { $value: '{ink}' }]),
  );
  const tokens = {
    $type: 'color',
    ink: { $value: '#000' },
    a: users,
    b: users,
    c: users,
    d: users,
  };
  await load(page, (await loadTokens({ tokens })).data);
  await showBlocks(page, ['TokenGraph', { path: 'ink' }]);
  await expect(names(page, 'Used by 200')).toHaveText(['a… 50', 'b… 50', 'c… 50', 'd… 50']);
  await page.getByRole('button', { name: 'b… 50' }).click();
  await page.getByRole('button', { name: '42 more' }).click();
  await page.getByRole('button', { name: '2 more' }).click();
  await expect(page.getByRole('button', { name: /^b\.\s?\d+$/ })).toHaveCount(50);

  await page.addScriptTag({ path: createRequire(import.meta.url).resolve('axe-core') });
  expect(await page.evaluate(async () => (await window.axe.run('.tks-graph')).violations)).toEqual(
    [],
  );
});
