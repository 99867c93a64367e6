import { expect, test } from '@playwright/test';
import axe from 'axe-core';
import { join } from 'node:path';
import { startSite } from './react-page/site.ts';

for (const major of [18, 19]) {
  test.describe(`React ${major}, server-rendered, in StrictMode`, () => {
    let site;
    let complaints;

    test.beforeAll(async () => {
      site = await startSite(major, join(test.info().project.outputDir, `react-${major}`));
    });
    test.afterAll(() => site.stop());
    test.beforeEach(({ page }) => {
      complaints = [];
      page.on('pageerror', (error) => complaints.push(error.message));
      page.on('console', (message) => {
        if (['warning', 'error'].includes(message.type())) complaints.push(message.text());
      });
    });
    test.afterEach(() => expect(complaints).toEqual([]));

    async function open(page, scene) {
      await page.goto(site.url + scene);
      await expect(page.locator('main')).toHaveAttribute('data-react', new RegExp(`^${major}\\.`));
      await page.waitForFunction(() =>
        Object.keys(document.querySelector('main button')).some((key) => key.startsWith('__react')),
      );
    }
    const storeDark = (page) => page.addInitScript(() => localStorage.setItem('theme', 'dark'));
    const stored = (page) => page.evaluate(() => localStorage.getItem('theme'));
    const expectPage = (page, theme) =>
      expect(page.locator('html')).toHaveAttribute('data-theme', theme);

    test('the stored theme shows before React loads, and never gives way', async ({ page }) => {
      await storeDark(page);
      const held = new Promise((resolve) => void page.route('**/client.mjs', resolve));
      await page.goto(`${site.url}plain`, { waitUntil: 'domcontentloaded' });
      await expectPage(page, 'dark');
      await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');
      await expect(page.getByRole('button')).toHaveCSS('width', '36px');
      await expect(page.locator('#page')).toHaveText('system light -');
      await page.evaluate(() => {
        window.shown = new Set(['dark']);
        const html = document.documentElement;
        new MutationObserver(() => shown.add(html.dataset.theme)).observe(html, {
          attributes: true,
        });
      });

      await (await held).continue();
      await expect(page.locator('#page')).toHaveText('dark dark -');
      await expect(page.getByRole('combobox')).toHaveValue('dark');
      await expect(page.locator('#inverted')).toHaveText('dark light -');
      await expect(page.locator('#inverse')).toHaveCSS('background-color', 'rgb(255, 255, 255)');
      expect(await page.evaluate(() => [...shown])).toEqual(['dark']);
    });

    test('the controls work by keyboard, follow the system, and pass axe', async ({ page }) => {
      await open(page, 'plain');
      const toggle = page.getByRole('button', { name: 'Dark theme' });
      const violations = () =>
        page.evaluate(
          `${axe.source}; axe.run('main', { preload: false }).then((result) => result.violations)`,
        );
      expect(await violations()).toEqual([]);
      await page.emulateMedia({ colorScheme: 'dark' });
      await expect(page.locator('#page')).toHaveText('system dark -');
      await expect(toggle).toHaveAttribute('aria-pressed', 'true');
      expect(await violations()).toEqual([]);

      await page.keyboard.press('Tab');
      await expect(page.getByRole('combobox', { name: 'Theme' })).toBeFocused();
      await page.keyboard.press('l');
      await expectPage(page, 'light');
      await page.keyboard.press('Tab');
      await expect(toggle).toHaveCSS('outline-width', '2px');
      await page.keyboard.press('Space');
      await expectPage(page, 'dark');
      await page.keyboard.press('Enter');
      await page.reload();
      await expect(page.locator('#page')).toHaveText('light light -');
    });

    test('a controlled provider only asks', async ({ page }) => {
      await open(page, 'controlled');
      const toggle = page.getByRole('button', { name: 'Dark theme' });
      await toggle.click();
      await toggle.click();
      await expect(page.locator('output')).toHaveText('dark,dark');
      await expect(page.locator('#page')).toHaveText('light light -');
      await expectPage(page, 'light');
      await page.getByText('Unlock').click();
      await toggle.click();
      await expect(page.locator('#page')).toHaveText('dark dark -');
      await expectPage(page, 'dark');
      expect(await stored(page)).toBeNull();
    });

    test('a forced theme shows, and leaves the stored choice alone', async ({ page }) => {
      await storeDark(page);
      await open(page, 'forced');
      await expect(page.locator('#page')).toHaveText('dark light light');
      await expectPage(page, 'light');
      await expect(page.getByRole('combobox')).toBeDisabled();
      await expect(page.getByRole('button', { name: 'Dark theme' })).toBeDisabled();
      expect(await stored(page)).toContain('dark');
      await page.getByText('Release').click();
      await expectPage(page, 'dark');
    });

    test('a nested provider follows until it is set, and keeps to its wrapper', async ({
      page,
    }) => {
      await open(page, 'nested');
      const press = (name) => page.getByRole('button', { name }).click();
      await press('Outer');
      await expect(page.locator('#inner')).toHaveText('dark dark -');
      const before = await stored(page);
      await press('Inner');
      await expect(page.locator('div[data-theme=light] > #inner')).toHaveText('light light -');
      await expect(page.locator('div[data-theme]')).toHaveCSS('display', 'contents');
      await expectPage(page, 'dark');
      expect(await stored(page)).toBe(before);
      await press('Outer');
      await press('Outer');
      await expectPage(page, 'dark');
      await expect(page.locator('#inner')).toHaveText('light light -');
    });

    test('a child may set the theme on mount, and unmounting cleans up', async ({ page }) => {
      await open(page, 'removable');
      await expectPage(page, 'dark');
      await page.getByText('Remove').click();
      await expect(page.locator('html')).not.toHaveAttribute('data-theme');
    });

    test('a store that has read storage still hydrates', async ({ page }) => {
      await storeDark(page);
      await open(page, 'store');
      await expect(page.locator('#page')).toHaveText('dark dark -');
      await page.getByRole('button').click();
      await expectPage(page, 'light');
    });

    test('overrides reach aliases and nested scopes, in the CSS and the hook', async ({ page }) => {
      await open(page, 'tokens');
      await expect(page.locator('#page')).toHaveText('#0000ff');
      await page.getByRole('button').click();
      await expect(page.locator('.link')).toHaveText(['#00ffff', '#ff0000', '#ff0000', '#ff0000']);
      await expect(page.locator('#page')).toHaveCSS('color', 'rgb(0, 255, 255)');
      await expect(page.locator('#scoped')).toHaveCSS('color', 'rgb(255, 0, 0)');
      await expect(page.locator('#deeper')).toHaveCSS('color', 'rgb(255, 0, 0)');
    });
  });
}
