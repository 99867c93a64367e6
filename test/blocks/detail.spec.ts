import { expect } from '@playwright/test';
import { showBlocks, switchTheme } from '../support/show-block.ts';
import { loadDemo } from '../support/systems.ts';
import { load, rowOf, test } from './page/stage.ts';
import { large, small } from './page/systems.ts';

const section = (page, name) => page.getByRole('group', { name });
const button = (scope, name) => scope.getByRole('button', { name, exact: true });

test('a detail follows the theme: formats, hops, contexts, files and users', async ({ page }) => {
  await load(page, small);
  await showBlocks(page, ['TokenDetail', { path: 'card' }]);
  const chain = section(page, 'Alias chain').getByRole('listitem');
  await expect(chain).toHaveText(['card', 'bg', 'white', '#ffffff']);
  await expect(section(page, 'Value')).toContainText('rgb(255 255 255)');
  await button(section(page, 'Alias chain'), 'bg').click();
  await expect(page.getByRole('heading', { name: 'bg' })).toBeFocused();
  await expect(section(page, 'By mode').locator('dd')).toHaveText([
    '#ffffffwhite0.json',
    '#0000001.json',
    '#3333332.json',
  ]);
  await expect(section(page, 'Used by 1')).toContainText('card');

  await switchTheme(page, { mode: 'dark' });
  await expect(section(page, 'By mode').locator('[aria-current] dt')).toHaveText('dark');
  await button(page, 'Back to card').click();
  await expect(section(page, 'Refers to').getByRole('button')).toHaveText(['bg']);
  await expect(page.locator('.tks-tile-paint')).toHaveCSS('background-color', 'rgb(0, 0, 0)');
});

test('parts link to their tokens, and a wrong path gets advice', async ({ page }) => {
  await load(page, (await loadDemo()).data);
  await showBlocks(
    page,
    ['TokenDetail', { path: 'text.label' }],
    ['TokenDetail', { path: 'text.lable' }],
  );
  await expect(page.locator('.tks-notice')).toContainText(/Did you mean.*text\.label/);
  await button(section(page, 'Parts'), 'font.size.sm').click();
  await expect(button(section(page, 'Used by'), 'text.label')).toBeVisible();
});

test('a row opens a drawer, which follows the theme and gives the focus back', async ({ page }) => {
  await load(page, small);
  await showBlocks(page, ['TokenTable']);
  const drawer = page.getByRole('dialog');
  await button(page, '--card').press('Enter');
  await expect(drawer).toContainText('Raised panels');
  await button(section(page, 'Alias chain'), 'bg').press('Enter');
  await page.keyboard.press('Escape');
  await expect(drawer).toHaveCount(0);
  await expect(button(page, '--card')).toBeFocused();

  await rowOf(page, 'card').locator('[data-column=swatch]').click();
  await switchTheme(page, { mode: 'dark' });
  await expect(section(drawer, 'Value')).toContainText('#000000');
  await page.mouse.click(5, 5);
  await expect(drawer).toHaveCount(0);
});

test("the drawer has its opener's theme, and onSelect replaces it", async ({ page }) => {
  await load(page, small);
  await page.evaluate(() => {
    const { show, createElement: h, ThemeScope, TokenTable, TokenNavigator } = tokenStage;
    show(
      h(ThemeScope, { axes: { mode: 'dark-dim' } }, h(TokenTable, { filter: 'card' })),
      h(TokenNavigator, { onSelect: ({ cssVar }) => (document.title = cssVar) }),
    );
  });
  await page.getByRole('treeitem', { name: 'veil' }).click();
  await expect(page).toHaveTitle('--veil');
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await button(page, '--card').click();
  await expect(page.locator('dialog .tks-tile-paint')).toHaveCSS(
    'background-color',
    'rgb(51, 51, 51)',
  );
});

test('the tree works by keyboard, and keeps its folds through a search and a theme', async ({
  page,
}) => {
  await load(page, small);
  await showBlocks(page, ['TokenNavigator', { initiallyExpanded: 0 }]);
  const tree = page.getByRole('tree');
  const item = (name) => page.getByRole('treeitem', { name });
  for (const [key, path] of [
    ['End', 'white'],
    ['Home', 'bg'],
    ['g', 'gap.'],
    ['ArrowRight', 'gap.'],
    ['ArrowRight', 'gap.2'],
    ['ArrowDown', 'gap.10'],
    ['ArrowLeft', 'gap.'],
    ['ArrowUp', 'card'],
  ]) {
    await tree.press(key);
    await expect(page.getByRole('treeitem', { selected: true })).toHaveAttribute('data-key', path);
  }
  await tree.press('Enter');
  await expect(page.getByRole('dialog', { name: 'Token card' })).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(tree).toBeFocused();

  await page.getByRole('searchbox').fill('40px');
  await expect(page.getByRole('treeitem')).toHaveText([/^gap 1$/, /^10 40px/]);
  await page.getByRole('searchbox').fill('');
  await expect(item('card')).toContainText('#ffffff');
  await switchTheme(page, { mode: 'dark' });
  await expect(item('card')).toContainText('#000000');
  await expect(item('glow')).toBeVisible();
  await expect(item('gap 2')).toHaveAttribute('aria-expanded', 'true');
});

test('a wrong root gets the nearest group', async ({ page }) => {
  await load(page, small);
  await showBlocks(page, ['TokenNavigator', { root: 'gapp' }]);
  await expect(page.locator('.tks-notice')).toContainText(/Did you mean.*gap/);
});

test('of 20,000 tokens and diagnostics, only those in view are drawn', async ({ page }) => {
  const diagnostics = Array.from({ length: 20_000 }, (_, line) => ({
    severity: 'warning',
    code: 'test',
    message: `Fault ${line}.`,
    file: 'a.json',
    line,
  }));
  await load(page, { ...large(20_000), diagnostics });
  await showBlocks(page, ['TokenNavigator'], ['Diagnostics']);
  await page.getByRole('tree').press('End');
  const last = page.getByRole('treeitem', { name: '19999' });
  await expect(last).toBeInViewport();
  await switchTheme(page, { mode: 'dark' });
  await expect(page.getByRole('treeitem', { name: '19990' })).toContainText('#ffffff');
  await page.getByRole('list').evaluate((list) => list.scrollTo(0, list.scrollHeight));
  await expect(page.getByText('Fault 19999.')).toBeAttached();
  expect(await page.locator('[role=treeitem], [role=listitem]').count()).toBeLessThan(80);
});
