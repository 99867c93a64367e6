import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import axe from 'axe-core';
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

    async function show(page, props) {
      await page.waitForFunction(() => window.show);
      await page.evaluate((given) => window.show(given), props);
    }
    const expectProbe = (page, text) => expect(page.locator('#page')).toHaveText(text);

    test('a page forces the whole document, from before React loads until it leaves', async ({
      page,
    }) => {
      await storeDark(page);
      const held = new Promise((resolve) => void page.route('**/client.mjs', resolve));
      await page.goto(`${site.url}poster`, { waitUntil: 'domcontentloaded' });
      await expectPage(page, 'light');
      await page.evaluate(() => {
        window.shown = new Set();
        requestAnimationFrame(function record() {
          shown.add(document.documentElement.dataset.theme);
          requestAnimationFrame(record);
        });
      });
      await (await held).continue();
      await expectProbe(page, 'dark light light');
      await expect.poll(() => page.evaluate(() => [...shown])).toEqual(['light']);
      await show(page, { left: true });
      await expectProbe(page, 'dark dark -');
      await expectPage(page, 'dark');
    });

    test('the last ForceTheme wins, over the provider too, and forced may be null', async ({
      page,
    }) => {
      await open(page, 'props');
      await show(page, { forced: { theme: 'dark' }, force: ['dark', 'light'] });
      await expectProbe(page, 'system light light');
      await show(page, { forced: null, force: ['dark'] });
      await expectProbe(page, 'system dark dark');
      await show(page, { forced: null });
      await expectProbe(page, 'system light -');
    });

    test("a layout's ForceTheme does not overtake its page's when it hydrates", async ({
      page,
    }) => {
      await open(page, 'layout');
      await expectProbe(page, 'system dark dark');
      await expectPage(page, 'dark');
    });

    test('a second press of the toggle returns to the palette that the first left', async ({
      page,
    }) => {
      await open(page, 'props');
      const colorScheme = { light: 'light', paper: 'light', dark: 'dark' };
      const theme = { contexts: Object.keys(colorScheme), colorScheme };
      await show(page, { axes: { theme }, initial: { theme: 'paper' } });
      await expectProbe(page, 'paper paper -');
      await page.getByRole('button').click();
      await expectProbe(page, 'dark dark -');
      await page.getByRole('button').click();
      await expectProbe(page, 'paper paper -');
    });

    test('a new key or kind of storage shows the choice there, and takes the next', async ({
      page,
    }) => {
      await open(page, 'props');
      await page.evaluate(() => (sessionStorage.other = 'dark'));
      await page.getByRole('button').click();
      await show(page, { storageKey: 'other' });
      await expectProbe(page, 'system light -');
      await show(page, { storageKey: 'other', storage: 'session' });
      await expectProbe(page, 'dark dark -');
      await page.getByRole('button').click();
      expect(
        await page.evaluate(() => [localStorage.theme, localStorage.other, sessionStorage.other]),
      ).toEqual(['{"v":1,"axes":{"theme":"dark"}}', undefined, '{"v":1,"axes":{"theme":"light"}}']);
    });

    test('an inline adapter keeps the choice, and another adapter brings its own', async ({
      page,
    }) => {
      await open(page, 'props');
      await page.evaluate(() => {
        const adapter = (text) => ({ getItem: async () => text, setItem() {} });
        window.adapters = { one: adapter('dark'), two: adapter('system') };
      });
      await show(page, { adapter: 'one' });
      await expectProbe(page, 'dark dark -');
      await page.getByRole('button').click();
      await show(page, { adapter: 'one', forced: { theme: 'dark' } });
      await expectProbe(page, 'light dark dark');
      await show(page, { adapter: 'two' });
      await expectProbe(page, 'system light -');
    });

    test('a new initial applies and is kept, but a first one does not undo a click', async ({
      page,
    }) => {
      await open(page, 'props');
      await show(page, { initial: { theme: 'dark' } });
      await expectProbe(page, 'dark dark -');
      await page.reload();
      await expectProbe(page, 'dark dark -');
      await page.getByRole('button').click();
      await show(page, { initial: { theme: 'system' }, forced: { theme: 'dark' } });
      await expectProbe(page, 'light dark dark');
      await show(page, { initial: { theme: 'dark' } });
      await expectProbe(page, 'dark dark -');
    });

    test('a controlled provider stores only what is accepted, and outlasts an unknown value', async ({
      page,
    }) => {
      await open(page, 'props');
      await show(page, { storage: 'local', value: { theme: 'light' } });
      await expectProbe(page, 'light light -');
      await page.getByRole('button').click();
      expect(await stored(page)).toContain('light');
      await show(page, { storage: 'local', value: { theme: 'dark' } });
      await expectPage(page, 'dark');
      expect(await stored(page)).toContain('dark');

      await show(page, { storage: 'local', value: { theme: 'sepia' } });
      await expect.poll(() => complaints.join()).toContain('Unknown theme context "sepia"');
      await expectProbe(page, 'dark dark -');
      complaints = [];
    });

    if (major >= 19) {
      test('a provider that Activity hides lets go of the page, and comes back as it was', async ({
        page,
      }) => {
        const html = page.locator('html');
        await open(page, 'activity');
        await page.getByRole('button', { name: 'Dark theme' }).click();
        await page.getByRole('button', { name: 'Override' }).click();
        await show(page, { shown: 'second' });
        await expect(page.locator('#second')).toHaveCSS('color', 'rgb(0, 0, 255)');
        await expect(html).toHaveAttribute('data-token-mode', 'light');
        await show(page, { shown: 'none' });
        await expect(html).not.toHaveAttribute('data-token-mode');
        await show(page, { shown: 'first' });
        await expect(html).toHaveAttribute('data-token-mode', 'dark');
        await expect(page.locator('#first')).toHaveCSS('color', 'rgb(255, 0, 0)');
      });
    }

    test('a switcher offers a subset, or the colours of each choice, under its labels', async ({
      page,
    }) => {
      await open(page, 'choices');
      const select = page.getByRole('combobox', { name: 'Some' });
      await expect(select.locator('option:enabled')).toHaveText(['Night', 'Light']);
      await expect(select).toHaveValue('system');
      const swatches = (name) =>
        page.locator('label', { hasText: name }).locator('[data-token-mode]');
      await expect(swatches('Night').first()).toHaveCSS('background-color', 'rgb(0, 255, 255)');
      await expect(swatches('System').last()).toHaveCSS('background-color', 'rgb(0, 0, 255)');

      await page.getByRole('radio', { name: 'Light' }).check();
      await page.keyboard.press('ArrowRight');
      await expect(page.getByRole('radio', { name: 'Night' })).toBeChecked();
      await expect(select).toHaveAccessibleDescription('Easy on the eyes');
      await expect(swatches('Light').first()).toHaveCSS('background-color', 'rgb(0, 0, 255)');
      expect(
        await page.evaluate(
          `${axe.source}; axe.run('main', { preload: false }).then((result) => result.violations)`,
        ),
      ).toEqual([]);
    });
  });
}
