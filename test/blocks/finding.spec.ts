import { expect } from '@playwright/test';
import { printColor } from '../../src/color/format.ts';
import { loadTokens } from '../../src/node.ts';
import { showBlocks, switchTheme } from '../support/show-block.ts';
import { load, rowOf, showTables, test } from './page/stage.ts';
import { large, small } from './page/systems.ts';

const keys = (page) =>
  page.locator('tr[data-key]').evaluateAll((rows) => rows.map((row) => row.dataset.key));
const loadInline = async (page, tokens) => load(page, (await loadTokens({ tokens })).data);

test('filters count what each would leave, combine, and survive a remount', async ({ page }) => {
  await load(page, small);
  await showTables(page, { searchable: true });
  await page.getByRole('button', { name: 'Filters' }).click();
  const facet = (name) => page.getByRole('group', { name }).getByRole('button');
  await expect(facet('Type')).toHaveText(['Color 6', 'Dimension 2', 'Shadow 1']);
  await expect(facet('Status')).toHaveText(['deprecated 1']);
  await facet('Varies by').click();
  await expect.poll(() => keys(page)).toEqual(['bg', 'card']);
  await expect(facet('Type')).toHaveText(['Color 2', 'Dimension 0', 'Shadow 0']);

  await switchTheme(page, { mode: 'dark' });
  await expect.poll(() => keys(page)).toEqual(['bg', 'card', 'glow']);
  await facet('Status').click();
  await page.getByRole('button', { name: /Clear/ }).click();
  await expect(page.getByRole('status')).toHaveText('10 tokens');
});

test("a filter tells the team's tokens from a library's", async ({ page }) => {
  const { data } = await loadTokens({
    tokens: ['daisyui/themes.css', { gap: { $value: '3px' } }],
  });
  await load(page, data);
  await showTables(page, { searchable: true });
  await page.getByRole('button', { name: 'Filters' }).click();
  await page.getByRole('button', { name: 'Your files 1' }).click();
  await expect.poll(() => keys(page)).toEqual(['gap']);
});

test('a search says when it shows near colours or has corrected a word', async ({ page }) => {
  await load(page, small);
  await showTables(page, { searchable: true });
  await page.getByRole('searchbox').fill('hsl(0 100% 49%)');
  await expect(page.getByText('No token has this colour.')).toBeVisible();
  expect(await keys(page)).toEqual(['old']);
  await page.getByRole('searchbox').fill('vivdi');
  await expect(page.getByText('Showing the matches for “vivid”.')).toBeVisible();
});

test('a search of more tokens than one frame can read ends with all of its results', async ({
  page,
}) => {
  await load(page, large(20_000));
  await showTables(page, { searchable: true });
  await page.getByRole('searchbox').fill('ramp19');
  // ramp19, and ramp190 to ramp199, with 100 tokens each.
  await expect(page.getByRole('status')).toHaveText('1,100 of 20,000 tokens');
});

test('200 rows are drawn whole, and the page scrolls', async ({ page }) => {
  await load(page, large(200));
  await showTables(page, {});
  expect(await keys(page)).toHaveLength(200);
  const hidden = await page
    .locator('.tks-scroller')
    .evaluate((one) => one.scrollHeight - one.clientHeight);
  expect(hidden).toBe(0);
});

test('a colour is previewed in its role', async ({ page }) => {
  const red = { $value: '#ff0000' };
  await loadInline(page, { $type: 'color', text: red, border: red, surface: red });
  await showTables(page, {});
  const tile = (path) => rowOf(page, path).locator('.tks-tile');
  await expect(tile('text')).toHaveCSS('color', 'rgb(255, 0, 0)');
  await expect(tile('border')).toHaveCSS('border-top-color', 'rgb(255, 0, 0)');
  await expect(tile('surface')).not.toHaveAttribute('data-role');
});

test('a path works with or without $root, and is shown without', async ({ page }) => {
  await loadInline(page, {
    accent: { $type: 'color', $root: { $value: '#ff0000' }, on: { $value: '#fff' } },
  });
  for (const path of ['accent', 'accent.$root']) {
    await showBlocks(
      page,
      ['TokenDetail', { path }],
      ['TokenGraph', { path }],
      ['TokenSwatch', { path }],
      ['TokenExplorer', { initialPath: path }],
      ['TokenTable', { filter: path }],
      ['ContrastReport', { pairs: [{ foreground: 'accent.on', background: path }] }],
    );
    await expect(page.locator('main')).not.toContainText(/is no token|No path|Unchecked/);
    await expect(page.getByRole('heading', { name: 'accent', exact: true })).toHaveCount(2);
    await expect(page.locator('.tks-table').last()).not.toContainText('$root');
  }
});

test('the explorer lists all of a long list of flat names, and groups them by their first word', async ({
  page,
}) => {
  const names = ['gap', 'pad'].flatMap((stem) =>
    Array.from({ length: 9 }, (_, step) => `${stem}-${step}`),
  );
  await loadInline(
    page,
    Object.fromEntries([...names, 'lone'].map((name) => [name, { $value: 1 }])),
  );
  await showBlocks(page, ['TokenExplorer']);
  await expect(page.getByRole('status')).toHaveText('19 tokens');
  await page.getByRole('treeitem', { name: /^pad/ }).click();
  await expect.poll(() => keys(page)).toEqual(names.slice(9));
});

test('a scale keeps families apart', async ({ page }) => {
  const px = (...sizes) => Object.fromEntries(sizes.map((size) => [size, { $value: `${size}px` }]));
  await loadInline(page, { $type: 'dimension', space: px(2, 8), radius: px(4, 6) });
  await showBlocks(page, ['DimensionScale']);
  const order = await page
    .getByRole('listitem')
    .evaluateAll((all) => all.map((one) => one.dataset.key));
  expect(order).toEqual(['radius.4', 'radius.6', 'space.2', 'space.8']);
});

test('names with double dashes get groups, ramps and families of their own', async ({ page }) => {
  const steps = Array.from({ length: 9 }, (_, step) => step + 1);
  const tokens = steps.flatMap((step) => [
    [`ds-t--color--blue--${step}0`, { $value: '#00f' }],
    [`ds-t--color--red--${step}0`, { $value: '#f00' }],
    [`ds-t--radius--${['sharp', 'tiny', 'pill'][step] ?? step}`, { $value: '2px' }],
    [`ds-t--space--${step}`, { $value: '2px' }],
  ]);
  await loadInline(page, Object.fromEntries(tokens));
  await showBlocks(
    page,
    ['TokenNavigator', { initiallyExpanded: 0 }],
    ['ColorPalette'],
    ['DimensionScale'],
  );
  await expect(page.getByRole('treeitem')).toHaveText([
    /^ds-t--color\s*18/,
    /^ds-t--radius\s*9/,
    /^ds-t--space\s*9/,
  ]);
  await expect(page.locator('.tks-ramp-name, .tks-family-name')).toHaveText([
    'ds-t--color--blue',
    'ds-t--color--red',
    'ds-t--radius',
    'ds-t--space',
  ]);
});

test('a detail shows a token that the theme lacks in one that has it', async ({ page }) => {
  await load(page, small);
  await showBlocks(page, ['TokenDetail', { path: 'glow' }]);
  await expect(page.getByRole('group', { name: 'Value' })).toContainText('#00ffff');
  await expect(page.locator('.tks-sheet-bar')).toContainText('dark');
});

test('a mix is printed as the colour that the browser paints', async ({ page }) => {
  const mixes = [
    'color-mix(in oklab, #0969da 90%, black)',
    'color-mix(in srgb, 25% red, rgb(0 0 255 / 0.4))',
    'color-mix(in oklch, #0969da, transparent 60%)',
    'color-mix(in lab, color-mix(in srgb-linear, teal, white) 20%, #804000 30%)',
  ];
  const painted = await page.evaluate(
    (all) =>
      all.map((mix) => {
        const probe = document.body.appendChild(document.createElement('i'));
        probe.style.color = `rgb(from ${mix} r g b / alpha)`;
        return getComputedStyle(probe).color;
      }),
    mixes,
  );
  expect(mixes.map((mix) => printColor(mix, 'hex').text)).toEqual(
    painted.map((color) => printColor(color, 'hex').text),
  );
});
