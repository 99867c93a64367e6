import { expect } from '@playwright/test';
import { loadTokens } from '../../src/node.ts';
import { loadDemo } from '../support/systems.ts';
import { load, rowOf, test } from './page/stage.ts';
import { large, small } from './page/systems.ts';

const show = (page, ...blocks) =>
  page.evaluate((all) => {
    const { createElement } = tokenStage;
    tokenStage.show(...all.map(([name, props]) => createElement(tokenStage[name], props)));
  }, blocks);
const setTheme = (page, theme) => page.evaluate((axes) => tokenStage.setTheme(axes), theme);
const keys = (page) =>
  page.locator('tbody tr').evaluateAll((rows) => rows.map((row) => row.dataset.key));

test('ThemeDiff lists what differs, and an omitted side follows the toolbar', async ({ page }) => {
  await load(page, small);
  await show(page, ['ThemeDiff', { to: { mode: 'dark' }, searchable: true }]);
  expect(await keys(page)).toEqual(['bg', 'card', 'glow']);
  await expect(page.getByRole('status')).toHaveText('3 of 10 tokens differ');
  await expect(rowOf(page, 'glow')).toContainText('added');
  const paints = rowOf(page, 'card').locator('.tks-tile-paint');
  await expect(paints.first()).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  await expect(paints.last()).toHaveCSS('background-color', 'rgb(0, 0, 0)');

  await setTheme(page, { mode: 'dark-dim' });
  await expect(rowOf(page, 'card').locator('td')).toHaveText(['#333333bg', '#000000bg']);
  await page.getByRole('searchbox').fill('#333333');
  await expect.poll(() => keys(page)).toEqual(['bg', 'card']);
  await setTheme(page, { mode: 'dark' });
  await expect(page.getByText('Both sides are the same theme')).toBeVisible();
});

test('ThemeDiff goes by what a value means, and shows a part that the CSS leaves out', async ({
  page,
}) => {
  const side = (paper, letterSpacing) => ({
    paper: { $type: 'color', $value: paper },
    body: { $type: 'typography', $value: { fontFamily: 'serif', fontSize: '16px', letterSpacing } },
  });
  const contexts = { light: side('#ffffff', '0px'), dark: side('white', '1px') };
  await load(page, (await loadTokens({ axes: { mode: { contexts } } })).data);
  await show(page, ['ThemeDiff', { to: { mode: 'dark' } }]);
  expect(await keys(page)).toEqual(['body']);
  await expect(rowOf(page, 'body').locator('td')).toContainText([
    'letterSpacing: 0px',
    'letterSpacing: 1px',
  ]);
});

test('ThemeDiff takes ids and presets, and opens a token on the side that has it', async ({
  page,
}) => {
  await load(page, { ...small, presets: [{ name: 'Night', axes: { mode: 'dark' } }] });
  await show(page, ['ThemeDiff', { from: 'Night', to: 'dark-dim' }]);
  await expect(page.getByRole('columnheader')).toHaveText(['Token', 'Night', 'mode: dark-dim']);
  await expect(rowOf(page, 'glow')).toContainText('removed');
  await rowOf(page, 'glow').getByRole('button', { name: '--glow', exact: true }).click();
  await expect(page.getByRole('dialog')).toContainText('#00ffff');
});

test('ContrastMatrix follows the theme, and composites', async ({ page }) => {
  await load(page, small);
  await show(page, ['ContrastMatrix', { foreground: ['old', 'veil', 'white'], background: 'bg' }]);
  // Red has a luminance of 0.2126, and white at 20% on black is #333, which has 0.0331.
  await expect(page.locator('tbody td')).toHaveText(['3.99 AA large', '1.00 Fail', '1.00 Fail']);
  await setTheme(page, { mode: 'dark' });
  await expect(page.locator('tbody td')).toHaveText(['5.25 AA', '1.66 Fail', '21.00 AAA']);
});

test('ContrastReport puts failures first, with their themes', async ({ page }) => {
  const contrast = [
    { foreground: 'old', background: 'white', min: 3 },
    { foreground: 'whiet', background: 'bg' },
    { foreground: 'old', background: 'card' },
  ];
  await load(page, { ...small, settings: { contrast } });
  await show(page, ['ContrastReport', {}]);
  await expect(page.getByRole('status')).toHaveText('1 failing, 1 unchecked, 1 passing');
  await expect(page.locator('[data-label=Lowest]')).toHaveText([
    '3.15 in mode=dark-dim3.99 in mode=light',
    'whiet is no token. Did you mean "white"?',
    '3.99 in every theme',
  ]);
  const here = page.locator('[data-label="This theme"]').first();
  await expect(here).toHaveText('3.99');
  await setTheme(page, { mode: 'dark' });
  await expect(here).toHaveText('5.25');
});

test('ThemeMatrix themes each cell, and the other axes follow the toolbar', async ({ page }) => {
  await load(page, (await loadDemo()).data);
  await page.evaluate(() => {
    const { createElement, ThemeMatrix, useActiveTheme } = tokenStage;
    const Id = () => createElement('p', {}, useActiveTheme());
    tokenStage.show(createElement(ThemeMatrix, { axes: ['mode', 'contrast'] }, createElement(Id)));
  });
  await setTheme(page, { brand: 'ember' });
  await expect(page.locator('p')).toHaveText([
    'light-ember-normal-comfortable',
    'light-ember-high-comfortable',
    'dark-ember-normal-comfortable',
    'dark-ember-high-comfortable',
  ]);
  await expect(page.getByRole('group').last()).toHaveCSS('color-scheme', 'dark');
});

test('a wrong name says what to write', async ({ page }) => {
  await load(page, small);
  await show(
    page,
    ['ThemeDiff', { to: { mode: 'drak' } }],
    ['ThemeDiff', { to: 'dark', filter: 'gap' }],
    ['ThemeMatrix', { axes: 'mdoe' }],
    ['ContrastMatrix', { foreground: 'whiet' }],
    ['ContrastReport', {}],
    ['ContrastReport', { pairs: [{ foreground: 'old' }] }],
  );
  await expect(page.locator('.tks-notice')).toContainText([
    'Did you mean "dark"?',
    'No differences',
    'Did you mean "mode"?',
    'Did you mean "white"?',
    'Add to the Tokenscope config',
    'pairs[0] must have two paths',
  ]);
});

test('thousands of tokens keep the page small', async ({ page }) => {
  await load(page, large(5000));
  await show(page, ['ThemeDiff', { to: 'dark' }], ['ContrastMatrix', {}]);
  await expect(page.getByText('500 of 5,000 tokens differ')).toBeVisible();
  await page.getByRole('button', { name: 'Next foregrounds' }).click();
  await expect(page.locator('.tks-contrast-matrix tbody th').first()).toContainText('ramp0.20');
  expect(await page.locator('main *').count()).toBeLessThan(2500);
});

for (const [mode, colors, width] of [
  ['light', 'color: #2e3338; background: #fff', 1000],
  ['dark', 'color: #c9cccf; background: #222325', 400],
] as const) {
  test(`axe finds nothing, and the page does not overflow, in ${mode}`, async ({ page }) => {
    await page.setViewportSize({ width, height: 800 });
    await page.evaluate((css) => (document.body.style.cssText += css), colors);
    await load(page, (await loadDemo()).data);
    await setTheme(page, { mode });
    const pairs = ['color.text.muted', 'color.border.$root', 'none'].map((foreground) => ({
      foreground,
      background: 'color.surface.raised',
    }));
    await show(
      page,
      ['ThemeDiff', { title: 'Diff', to: { contrast: 'high' }, searchable: true }],
      ['ContrastMatrix', { foreground: 'palette.slate', background: 'color.surface' }],
      ['ContrastReport', { title: 'Report', pairs }],
      ['ThemeMatrix', { title: 'Matrix', axes: ['mode', 'brand'], children: 'Text' }],
    );
    await page.addScriptTag({ path: 'node_modules/axe-core/axe.min.js' });
    const { violations } = await page.evaluate(() => axe.run('main'));
    expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => id + html))).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  });
}
