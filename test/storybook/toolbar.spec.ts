import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { Locator } from '@playwright/test';
import { formatHex } from 'culori';
import { loadTokens } from '../../src/node.ts';
import { expect, test } from '../support/demo.ts';
import { REPOSITORY } from '../support/storybook-process.ts';

const system = await loadTokens(
  { resolver: 'stories/tokens/demo.resolver.json' },
  { cwd: REPOSITORY },
);

const PRIMARY = 'components-button--primary';
const BUTTON = '.demo-button[data-variant="primary"]:enabled';

const accent = (theme = {}) => formatHex(system.resolve(theme).get('color.accent.$root').value);

function expectAccent(button: Locator, theme = {}) {
  const background = () => button.evaluate((element) => getComputedStyle(element).backgroundColor);
  return expect.poll(async () => formatHex(await background())).toBe(accent(theme));
}

test('the toolbar changes the attributes and a component’s colour', async ({ storybook }) => {
  await storybook.open(PRIMARY);
  const button = storybook.preview.locator(BUTTON);
  const wrapper = storybook.preview.locator('#storybook-root > [data-token-theme]');
  await expect(storybook.button).toHaveText('light · iris · normal · comfortable');
  await expect(wrapper).toHaveCSS('display', 'contents');
  await expectAccent(button);

  await storybook.choose({ mode: 'dark', brand: 'ember' });
  for (const scope of [storybook.root, wrapper]) {
    await expect(scope).toHaveAttribute('data-token-mode', 'dark');
    await expect(scope).toHaveAttribute('data-token-brand', 'ember');
    await expect(scope).toHaveAttribute('data-token-theme', 'dark-ember-normal-comfortable');
  }
  await expectAccent(button, { mode: 'dark', brand: 'ember' });

  await storybook.press('Legible');
  await expect(storybook.button).toHaveText('light · iris · high · comfortable');
  await storybook.inMenu((menu) =>
    expect(menu.getByRole('button', { pressed: true })).toHaveText(['Legible', 'hex']),
  );
});

test('a table on a page without stories follows, and stays mounted', async ({ storybook }) => {
  await storybook.open('tokens-all-tokens--docs');
  await storybook.preview.getByRole('searchbox').fill('--button-primary-background');
  const row = storybook.preview.getByRole('row', { name: /--button-primary-background/ });
  await expect(row).toContainText(accent());
  const heading = await storybook.preview
    .getByRole('heading', { level: 1 })
    .first()
    .elementHandle();

  await storybook.press('Deep sea');
  await expect(row).toContainText(accent({ mode: 'dark', brand: 'lagoon' }));
  await storybook.press('oklch');
  await expect(row).toContainText('oklch(');
  expect(await heading.evaluate((element) => element.isConnected)).toBe(true);
});

test('a link sets the theme, by axes or by id', async ({ storybook }) => {
  await storybook.open(PRIMARY, 'tokenscopeAxes.mode:dark;tokenscopeAxes.brand:gone');
  await expect(storybook.button).toHaveText('dark · iris · normal · comfortable');
  await storybook.open('tokens-colors--docs', 'tokenscopeTheme:dark-lagoon-high-compact');
  await expect(storybook.root).toHaveAttribute('data-token-density', 'compact');
});

test('a pinned story locks the toolbar, and the next page is free again', async ({ storybook }) => {
  await storybook.open('components-button--pinned-by-parameters', 'tokenscopeAxes.density:compact');
  await expect(storybook.root).toHaveAttribute(
    'data-token-theme',
    'dark-lagoon-normal-comfortable',
  );
  await expect(storybook.button).toHaveAccessibleName(/dark · lagoon.*pinned by this story/);
  await storybook.inMenu((menu) => expect(menu.locator('select:enabled')).toHaveCount(0));

  await storybook.navigate('tokens-colors--docs');
  await expect(storybook.root).toHaveAttribute('data-token-theme', 'light-iris-normal-compact');
  await expect(storybook.button).toHaveAccessibleName('Theme: light · iris · normal · compact');

  await storybook.navigate('components-button--pinned-by-globals');
  await expect(storybook.root).toHaveAttribute('data-token-theme', 'light-ember-high-compact');
  await storybook.choose({ density: 'comfortable' });
  await expect(storybook.root).toHaveAttribute('data-token-theme', 'light-ember-high-comfortable');
  await storybook.navigate(PRIMARY);
  await expect(storybook.root).toHaveAttribute('data-token-theme', 'light-iris-normal-comfortable');
});

test('light and dark stories on one docs page each show their own theme', async ({ storybook }) => {
  await storybook.open('components-button--docs');
  const button = (story: string) =>
    storybook.preview.locator(`#story--components-button--${story} ${BUTTON}`);
  await expectAccent(button('pinned-by-parameters'), { mode: 'dark', brand: 'lagoon' });
  await expectAccent(button('variants'));
  await expect(storybook.root).toHaveAttribute('data-token-mode', 'light');

  await storybook.choose({ mode: 'dark' });
  await expectAccent(button('variants'), { mode: 'dark' });
  await expectAccent(button('pinned-by-globals'), { brand: 'ember', contrast: 'high' });
  await expect(storybook.root).toHaveAttribute('data-token-mode', 'dark');
});

test('"System" follows the colour scheme as it changes', async ({ storybook, page }) => {
  await storybook.open(PRIMARY);
  await storybook.choose({ mode: 'system' });
  await expect(storybook.button).toHaveText(/^system/);
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect(storybook.root).toHaveAttribute('data-token-mode', 'dark');
  await expectAccent(storybook.preview.locator(BUTTON), { mode: 'dark' });
  await page.emulateMedia({ colorScheme: 'light' });
  await expect(storybook.root).toHaveAttribute('data-token-mode', 'light');
});

test('the popover works by keyboard, and closes on a click outside', async ({
  storybook,
  page,
}) => {
  await storybook.open(PRIMARY);
  await storybook.button.focus();
  await page.keyboard.press('Enter');
  await expect(storybook.menu).toBeFocused();
  for (const name of ['Daylight', 'Deep sea', 'Console', 'Legible']) {
    await page.keyboard.press('Tab');
    await expect(storybook.menu.getByRole('button', { name })).toBeFocused();
  }
  await page.keyboard.press('Tab');
  await page.keyboard.press('d');
  await expect(storybook.root).toHaveAttribute('data-token-mode', 'dark');

  await page.addScriptTag({ path: createRequire(import.meta.url).resolve('axe-core') });
  const { violations } = await storybook.menu.evaluate((menu) => window.axe.run(menu));
  expect(violations).toEqual([]);

  await page.keyboard.press('Escape');
  await expect(storybook.menu).toBeHidden();
  await expect(storybook.button).toBeFocused();

  await storybook.button.click();
  await expect(storybook.menu).toBeVisible();
  const canvas = await page.locator('#storybook-preview-iframe').boundingBox();
  await page.mouse.click(canvas.x + 10, canvas.y + canvas.height - 10);
  await expect(storybook.menu).toBeHidden();
});

test('the build holds no absolute path', ({ demo }) => {
  const files = readdirSync(demo.folder, { recursive: true, encoding: 'utf8' }).filter((file) =>
    /\.(js|html|json|css)$/.test(file),
  );
  const holding = (text: string) =>
    files.filter((file) => readFileSync(join(demo.folder, file), 'utf8').includes(text));
  expect(holding('mode/dark.tokens.json')).not.toEqual([]);
  expect(holding(join(REPOSITORY, 'stories/tokens'))).toEqual([]);
  expect(holding(join(REPOSITORY, 'dist'))).toEqual([]);
});
