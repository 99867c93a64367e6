import { expect } from '@playwright/test';
import { showBlocks, switchTheme } from '../support/show-block.ts';
import { load, rowOf, test } from './page/stage.ts';
import { small } from './page/systems.ts';

const faulty = {
  ...small,
  diagnostics: [
    { severity: 'warning', code: 'empty-file', message: 'The file is empty.', file: 'a.json' },
    {
      severity: 'error',
      code: 'missing-reference',
      message: 'pad refers to {gap.3}, which does not exist. Did you mean {gap.2}?',
      path: 'pad',
      file: 'b.json',
      line: 14,
      column: 19,
    },
    {
      severity: 'error',
      code: 'invalid-value',
      message: '<b> is no colour.',
      file: 'b.json',
      line: 2,
      column: 1,
    },
  ],
};

test('diagnostics go by severity, file and line, and follow a reload', async ({ page }) => {
  await load(page, faulty);
  await showBlocks(page, ['Diagnostics']);
  const rows = page.getByRole('listitem');
  await expect(rows).toHaveText([
    'b.json 2 errors',
    /^<b> is no colour.b.json:2:1/,
    /b.json:14:19/,
    'a.json 1 warning',
    /empty/,
  ]);
  await page.getByRole('button', { name: 'gap.2' }).click();
  await expect(page.getByRole('dialog')).toContainText('8px');
  await page.keyboard.press('Escape');
  await page.getByRole('button', { name: '1 warning' }).click();
  await expect(rows).toHaveCount(2);
  await load(page, small);
  await expect(page.getByText('No problems')).toBeVisible();
});

test('the explorer lists a group, shows the detail inline and keeps both in a new theme', async ({
  page,
}) => {
  await load(page, small);
  await showBlocks(page, ['TokenExplorer']);
  const detail = page.getByRole('group', { name: 'Token detail' });
  await page.getByRole('treeitem', { name: 'gap' }).click();
  await expect(page.locator('tbody .tks-select')).toHaveText(['gap.2', 'gap.10']);
  await page.getByRole('searchbox').fill('raised');
  await rowOf(page, 'card').click();
  await expect(detail.getByRole('group', { name: 'Value' })).toContainText('#ffffff');
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await switchTheme(page, { mode: 'dark' });
  await expect(page.getByRole('searchbox')).toHaveValue('raised');
  await expect(rowOf(page, 'card')).toContainText('#000000');
  await expect(detail.getByRole('group', { name: 'Value' })).toContainText('#000000');
});

test('in a narrow explorer, the detail takes the focus and gives it back', async ({ page }) => {
  await page.setViewportSize({ width: 400, height: 800 });
  await load(page, small);
  await showBlocks(page, ['TokenExplorer']);
  const name = rowOf(page, 'card').getByRole('button');
  await name.press('Enter');
  await expect(page.getByRole('heading', { name: 'card' })).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(name).toBeFocused();
});

for (const [mode, colors, width] of [
  ['light', 'color: #2e3338; background: #fff', 1000],
  ['dark', 'color: #c9cccf; background: #222325', 1000],
  ['dark', 'color: #c9cccf; background: #222325', 400],
] as const) {
  test(`axe finds nothing, and nothing overflows, in ${mode} at ${width} px`, async ({ page }) => {
    await page.setViewportSize({ width, height: 800 });
    await page.evaluate((css) => (document.body.style.cssText += css), colors);
    await load(page, faulty);
    await switchTheme(page, { mode });
    await showBlocks(
      page,
      ['TokenExplorer'],
      ['TokenDetail', { path: 'old' }],
      ['TokenNavigator', { title: 'Tree' }],
      ['Diagnostics', { title: 'Health' }],
    );
    await expect(page.getByRole('list', { name: 'Diagnostics' })).toHaveCount(2);
    await page.addScriptTag({ path: 'node_modules/axe-core/axe.min.js' });
    const violations = async () =>
      (await page.evaluate(() => axe.run('main'))).violations.map(
        ({ id, nodes }) => `${id}: ${nodes[0].html}`,
      );
    expect(await violations()).toEqual([]);
    await page.getByRole('tree', { name: 'Tree' }).getByText('card').click();
    await expect(page.getByRole('dialog')).toBeVisible();
    expect(await violations()).toEqual([]);
    const overflow = await page
      .locator('html, .tks-pane, .tks-scroller')
      .evaluateAll((all) => Math.max(...all.map((one) => one.scrollWidth - one.clientWidth)));
    expect(overflow).toBe(0);
  });
}

test("a page's rules for bare elements change nothing in the blocks", async ({ page }) => {
  await load(page, small);
  await showBlocks(page, ['TokenExplorer'], ['TokenTable', { searchable: true }]);
  await expect(page.getByRole('row').first()).toBeVisible();
  const before = await page.screenshot({ fullPage: true });
  await page.evaluate(() => {
    const style = document.createElement('style');
    style.textContent = `td, th, p, li, dd, ul { margin: 9px; padding: 9px; background: red; color: red }
      tbody tr:nth-child(even) { background: red }
      [role='group'] { display: inline-flex; margin-bottom: 9px }
      input:not([type='checkbox'])[type='search'] { height: 50px; background: red }`;
    document.head.prepend(style);
  });
  expect((await page.screenshot({ fullPage: true })).equals(before)).toBe(true);
});
