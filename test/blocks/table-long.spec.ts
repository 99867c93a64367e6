import { expect, type Page } from '@playwright/test';
import { load, rowOf, showTables, test } from './page/stage.ts';
import { large, small } from './page/systems.ts';

const elements = (page: Page) => page.locator('main *').count();

function switchAndRemount(page: Page) {
  return page.evaluate(() => {
    tokenStage.setTheme({ mode: 'dark' });
    tokenStage.remount();
  });
}

test('20,000 tokens are all within reach, in few elements', async ({ page }) => {
  await load(page, large(20_000));
  await showTables(page, { searchable: true, groupBy: 'prefix' });
  // A row per token, per ramp of 100, and for the column headers.
  await expect(page.getByRole('table')).toHaveAttribute('aria-rowcount', '20201');
  const first = rowOf(page, 'ramp0.0').getByRole('button').first();
  await first.focus();

  const last = rowOf(page, 'ramp199.19999');
  await expect(async () => {
    await page.locator('.tks-scroller').evaluate((one) => one.scrollTo(0, one.scrollHeight));
    await expect(last).toBeInViewport({ timeout: 500 });
  }).toPass();
  await expect(last).toHaveAttribute('aria-rowindex', '20201');
  await expect(page.getByRole('columnheader', { name: 'Token' })).toBeInViewport();
  await expect(first).toBeFocused();
  expect(await elements(page)).toBeLessThan(1500);

  await page.getByRole('searchbox').fill('ramp12.');
  await expect(page.getByRole('status')).toHaveText('100 of 20,000 tokens');
  await expect(rowOf(page, 'ramp12.1200')).toBeInViewport();
});

test('a table that is drawn in full stays under 1,500 elements', async ({ page }) => {
  await load(page, large(50));
  await showTables(page, { columns: ['token', 'swatch', 'light', 'dark', 'value'] });
  await expect(page.locator('.tks-row')).toHaveCount(50);
  expect(await elements(page)).toBeLessThan(1500);
});

test('search text, caret and scroll survive a remount', async ({ page }) => {
  await load(page, large(2000));
  await showTables(page, { searchable: true });
  const search = page.getByRole('searchbox');
  await search.fill('rmp1');
  await search.press('Home');
  await search.press('ArrowRight');
  await page.keyboard.type('a');
  await page.locator('.tks-scroller').evaluate((one) => one.scrollTo(0, 2850));
  const row = rowOf(page, 'ramp1.155');
  await expect(row).toBeInViewport();
  const before = await row.boundingBox();

  await switchAndRemount(page);
  await expect(rowOf(page, 'ramp1.150')).toContainText('#ffffff');
  await expect(search).toHaveValue('ramp1');
  await expect(search).toBeFocused();
  expect(await search.evaluate((input: HTMLInputElement) => input.selectionStart)).toBe(2);
  expect(await row.boundingBox()).toEqual(before);

  await row.getByRole('button').last().focus();
  await switchAndRemount(page);
  await expect(row.getByRole('button').last()).toBeFocused();
});

test('equal tables keep their own search, and other pages start empty', async ({ page }) => {
  await load(page, small);
  await showTables(page, { searchable: true }, { searchable: true });
  const values = () =>
    page
      .getByRole('searchbox')
      .evaluateAll((all: HTMLInputElement[]) => all.map((one) => one.value));
  await page.getByRole('searchbox').last().fill('gap');
  await switchAndRemount(page);
  expect(await values()).toEqual(['', 'gap']);

  await page.evaluate(() => history.replaceState(null, '', '?id=two--docs&viewMode=docs'));
  await switchAndRemount(page);
  expect(await values()).toEqual(['', '']);
});
