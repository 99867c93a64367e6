import { expect } from '@playwright/test';
import { loadTokens } from '../../src/node.ts';
import { load, rowOf, showTables, test } from './page/stage.ts';
import { small } from './page/systems.ts';

test.describe("the project's tokens", () => {
  test.beforeEach(({ page }) => load(page, small));

  test('printed value, copied value and swatch follow the theme', async ({ page, context }) => {
    await context.grantPermissions(['clipboard-read', 'clipboard-write']);
    const clipboard = () => page.evaluate(() => navigator.clipboard.readText());
    await showTables(page, {});
    const card = rowOf(page, 'card');
    await expect(card.locator('[data-column=value]')).toHaveText('#ffffffbgvaries by mode');

    await expect(rowOf(page, 'glow')).toHaveCount(0);

    await page.evaluate(() => tokenStage.setTheme({ mode: 'dark' }));
    await expect(card.locator('.tks-tile-paint')).toHaveCSS('background-color', 'rgb(0, 0, 0)');

    await expect(rowOf(page, 'glow')).toBeVisible();
    await card.getByRole('button', { name: 'Copy #000000' }).click();
    await expect(page.locator('[aria-live]')).toHaveText('Copied #000000');
    expect(await clipboard()).toBe('#000000');
    await card.getByRole('button', { name: 'Copy var(--card)' }).click();
    await expect.poll(clipboard).toBe('var(--card)');
  });

  test('the default columns say what tells rows apart, and named ones say everything', async ({
    page,
  }) => {
    await showTables(page, { filter: ['card', 'bg'] });
    await expect(page.getByRole('columnheader')).toHaveText(['Token', 'Preview', 'Value']);
    await expect(rowOf(page, 'card')).toHaveText('--cardRaised panels#ffffffbg');
    await showTables(page, { columns: ['token', 'stability'] });
    await expect(rowOf(page, 'bg')).toContainText(/color.· semantic.· sets\.base\.css.*stable/);
    await page.evaluate(() => tokenStage.setTheme({ mode: 'dark' }));
    await expect(rowOf(page, 'bg')).toContainText('modifiers.mode.css');
  });

  test('colours take the chosen format, inside shadows too', async ({ page }) => {
    await showTables(page, {});
    await expect(rowOf(page, 'vivid')).toContainText('#00ff00');
    await expect(page.getByRole('img', { name: /Outside sRGB/ })).toHaveCount(1);
    await page.evaluate(() => tokenStage.setFormat('hsl'));
    await expect(rowOf(page, 'lift')).toContainText('2px 0px hsl(0 100% 50%)');
    await page.evaluate(() => tokenStage.setFormat('raw'));
    await expect(rowOf(page, 'vivid')).toContainText(
      '{"colorSpace": "display-p3", "components": [0, 1, 0]}',
    );
    await expect(page.getByRole('img', { name: /Outside sRGB/ })).toHaveCount(0);
  });

  test('light, dark and axis columns show the value in those contexts', async ({ page }) => {
    await showTables(page, { columns: ['light', 'dark', 'axis:Mode'], searchable: true });
    await expect(page.getByRole('columnheader')).toHaveText([
      'Light',
      'Dark',
      'light',
      'dark',
      'dark-dim',
    ]);
    const cells = rowOf(page, 'card').getByRole('cell');
    await expect(cells).toHaveText(['#ffffff', '#000000', '#ffffff', '#000000', '#333333']);
    await page.getByRole('searchbox').fill('#333333 raised');
    await expect(page.getByRole('status')).toHaveText('1 of 9 tokens');
    await page.evaluate(() => tokenStage.setTheme({ mode: 'dark-dim' }));
    await expect(cells).toHaveText(['#ffffff', '#333333', '#ffffff', '#000000', '#333333']);
  });

  test('a derived token names its parent and its derivation', async ({ page }) => {
    await showTables(page, { tier: 'derived', columns: ['derivedFrom', 'derivation'] });
    await expect(page.getByRole('cell')).toHaveText(['--white', 'alpha']);
  });

  test('a mistake is answered with its remedy', async ({ page }) => {
    await showTables(
      page,
      { filter: 'gpa.*' },
      { type: 'colour' },
      { filter: 'gap', type: 'color' },
      { columns: ['axis:mood'] },
      { filter: 'none', emptyMessage: 'Nothing yet' },
    );
    await expect(page.locator('.tks-notice')).toContainText([
      'Did you mean "gap.*"?',
      'The types here are: color, dimension, shadow.',
      'Loosen one',
      'Did you mean "axis:mode"?',
      'Nothing yet',
    ]);
    await page.evaluate(() => {
      const { show, createElement, TokenSwatch } = tokenStage;
      show(...['crad', 'gap', 'glow'].map((path) => createElement(TokenSwatch, { path })));
    });
    await expect(page.locator('.tks-swatch')).toContainText([
      'Did you mean "card"?',
      'is a group',
      'not defined in this theme',
    ]);
  });
});

test.describe('with no addon', () => {
  test('a table without tokens says how to get some', async ({ page }) => {
    await showTables(page, {});
    await expect(page.getByText('Add "tokenscope" to the addons')).toBeVisible();
  });

  test('columns are inferred from the entries', async ({ page }) => {
    await showTables(
      page,
      { mock: true },
      { mock: true, tier: 'derived' },
      { mock: true, type: 'dimension' },
    );
    await expect(page.locator('thead')).toHaveText([
      'TokenPreviewLightDarkStability',
      'TokenPreviewDerived fromDerivationStability',
      'TokenPreviewValueStability',
    ]);
  });

  test('group headers count what the search leaves', async ({ page }) => {
    await showTables(page, { mock: true, type: 'color', groupBy: 'prefix', searchable: true });
    await page.getByRole('searchbox').fill('HOVER');
    await expect(page.locator('.tks-group')).toHaveText(['surface 1', 'text 1']);
    await page.getByRole('searchbox').fill('zebra');
    await expect(page.getByText('No tokens match “zebra”')).toBeVisible();
    await page.getByRole('button', { name: 'Clear search' }).click();
    await expect(page.locator('.tks-group')).toHaveCount(6);
  });

  test('a row is selected by click or key, but not by copying', async ({ page }) => {
    await page.evaluate(() => {
      const { show, createElement, TokenTable, mockTokens } = tokenStage;
      const onSelect = ({ id }) => (document.title += ` ${id}`);
      const columns = ['token', 'value', { header: 'Loud', cell: ({ id }) => id.toUpperCase() }];
      show(createElement(TokenTable, { tokens: mockTokens, filter: 'space', columns, onSelect }));
    });
    await page.getByRole('button', { name: 'Copy 2.5rem' }).click();
    await page.getByText('SPACE.2', { exact: true }).click();
    await page.getByRole('button', { name: '--mock-space-4', exact: true }).press('Enter');
    await expect(page).toHaveTitle('Blocks space.2 space.4');
  });

  test("previews paint with their token's value", async ({ page }) => {
    await showTables(page, { mock: true });
    for (const [id, part, property, value] of [
      ['space.10', '.tks-bar', 'width', '40px'],
      ['size.sidebar', '.tks-bar', 'width', '128px'],
      ['font.family.serif', '.tks-glyphs', 'font-family', 'Georgia, serif'],
      ['font.weight.bold', '.tks-glyphs', 'font-weight', '700'],
      ['type.body', '.tks-typography', 'line-height', '24px'],
      ['gradient.dawn', '.tks-tile-paint', 'background-image', /^linear-gradient\(90deg/],
      ['outline.focus', '.tks-box', 'border-top', '2px solid rgb(36, 87, 214)'],
      ['shadow.raised', '.tks-box', 'box-shadow', /0px 1px 3px/],
      ['stroke.dropzone', '.tks-stroke', 'border-top-style', 'dashed'],
      ['easing.spring', 'path', 'd', 'path("M 0 0 C 0.3 1.6 0.6 1 1 1")'],
    ] as const) {
      await expect(page.locator('tr', { hasText: id }).locator(part)).toHaveCSS(property, value);
    }
    await expect(page.locator('.tks-chip')).toHaveText(['120ms', '400ms', 'Δ -0.06', '0.45']);
  });

  test('a swatch shows the live variable, or else the entry', async ({ page }) => {
    await page.addStyleTag({ content: '.sale { --mock-color-blue-100: #ff0000 }' });
    await page.evaluate(() => {
      const { show, createElement, TokenSwatch, mockTokens } = tokenStage;
      const token = mockTokens[0];
      show(
        createElement(TokenSwatch, { token, id: 'plain' }),
        createElement(TokenSwatch, { token, className: 'mine', contextClass: 'sale' }),
      );
    });
    const paint = (root: string) => page.locator(`${root} .tks-tile-paint`);
    await expect(paint('#plain')).toHaveCSS('background-color', 'rgb(220, 232, 255)');
    await expect(paint('.mine')).toHaveCSS('background-color', 'rgb(255, 0, 0)');
  });
});

for (const [scheme, colors, width] of [
  ['light', 'color: #2e3338; background: #fff', 1000],
  ['dark', 'color: #c9cccf; background: #222325', 400],
] as const) {
  test(`axe finds nothing, and nothing overflows, in ${scheme} at ${width} px`, async ({
    page,
  }) => {
    await page.setViewportSize({ width, height: 800 });
    await page.evaluate((css) => (document.body.style.cssText += css), colors);
    await load(page, small);
    await showTables(
      page,
      { title: 'Project', caption: 'All of it', searchable: true },
      { mock: true, groupBy: 'type' },
      { mock: true, groupBy: 'tier', filter: ['color.icon', 'color.border', 'transition'] },
      { filter: 'none' },
    );
    await page.addScriptTag({ path: 'node_modules/axe-core/axe.min.js' });
    const { violations } = await page.evaluate(() => axe.run('main'));
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
    const overflows = await page
      .locator('html, .tks-scroller')
      .evaluateAll((all) => all.map((one) => one.scrollWidth - one.clientWidth));
    expect(overflows).toEqual([0, 0, 0, 0]);
  });
}

test("on a docs page, a block takes the paragraphs' colour unless given one", async ({ page }) => {
  await page.addStyleTag({ content: '.night p { color: #c9cccf } .mine { color: #ff0000 }' });
  const setDocsClass = (name) =>
    page.locator('main').evaluate((main, to) => (main.className = to), name);
  await setDocsClass('sbdocs-content');
  await showTables(page, { mock: true }, { mock: true, className: 'mine' });
  await setDocsClass('sbdocs-content night');
  await expect(page.getByRole('table').first()).toHaveCSS('color', 'rgb(201, 204, 207)');
  await expect(page.getByRole('table').last()).toHaveCSS('color', 'rgb(255, 0, 0)');
});

test('the default columns copy bare channels inside their function', async ({ page }) => {
  await load(page, (await loadTokens({ tokens: 'test/fixtures/css/channels.css' })).data);
  await showTables(page, { filter: 'primary' });
  await expect(page.getByRole('button', { name: 'Copy hsl(var(--primary))' })).toBeAttached();
});
