import { expect, type Page, test } from '@playwright/test';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { loadTokens, toCss } from '../../src/node.ts';
import type * as Runtime from '../../src/runtime/index.ts';
import { createThemeTokens, themeScript } from '../../src/runtime/index.ts';

declare const runtime: typeof Runtime;
declare global {
  var themeStore: Runtime.ThemeStore;
}

const ORIGIN = 'http://127.0.0.1:4999';
const POLICY = "default-src 'none'; script-src 'nonce-n'; style-src 'nonce-n'";
let bundle = '';

test.beforeAll(async () => {
  const entry = fileURLToPath(new URL('../../dist/runtime.js', import.meta.url));
  const lib = { entry, name: 'runtime', formats: ['iife' as const] };
  const built = await build({ configFile: false, logLevel: 'error', build: { write: false, lib } });
  const [result] = [built].flat();
  if (result && 'output' in result) bundle = result.output[0].code;
});

/** A page under a nonce-only policy, answered without a server. */
async function open(page: Page, head = '', attributes = ''): Promise<void> {
  await page.route(`${ORIGIN}/**`, (route) =>
    route.fulfill({
      contentType: 'text/html; charset=utf-8',
      headers: { 'content-security-policy': POLICY },
      body: `<!doctype html><html ${attributes}><head>${head}</head><body><p>Text</p></body></html>`,
    }),
  );
  await page.goto(ORIGIN);
  await page.evaluate(`${bundle};globalThis.runtime=runtime;0`);
}

const start = (page: Page, options: object = {}) =>
  page.evaluate((given) => void (globalThis.themeStore = runtime.createThemeStore(given)), options);
const choose = (page: Page, theme: string) =>
  page.evaluate((choice) => themeStore.set({ theme: choice }), theme);
const marks = (page: Page) =>
  page.evaluate(() =>
    Object.fromEntries([...document.documentElement.attributes].map((a) => [a.name, a.value])),
  );
const expectTheme = (page: Page, theme: string) =>
  expect(page.locator('html')).toHaveAttribute('data-theme', theme);
const script = (text: string) => `<script nonce="n">${text}</script>`;

for (const storage of ['local', 'cookie'] as const) {
  test(`two tabs stay in step, and a reload remembers, in ${storage} storage`, async ({
    page,
    context,
  }) => {
    const other = await context.newPage();
    await open(page);
    await open(other, script(themeScript({ storage })));
    await start(page, { storage });
    await start(other, { storage, initial: { theme: 'light' } });
    await choose(page, 'dark');
    await expectTheme(other, 'dark');
    await other.reload();
    await expectTheme(other, 'dark');
    await open(other);
    await start(other, { storage });
    await other.evaluate(() => themeStore.reset());
    await expectTheme(page, 'light');
  });
}

test('follows the operating system until the user chooses', async ({ page }) => {
  await open(page);
  await start(page);
  await page.emulateMedia({ colorScheme: 'dark' });
  await expectTheme(page, 'dark');
  expect(await marks(page)).toEqual({ 'data-theme': 'dark', style: 'color-scheme: dark;' });
  await choose(page, 'dark');
  await page.emulateMedia({ colorScheme: 'light' });
  await expect.poll(() => page.evaluate(() => themeStore.get().system.theme)).toBe('light');
  await expectTheme(page, 'dark');
});

const BAD_STORAGE = {
  junk: "localStorage.theme = '[object Object]'",
  'a theme that is gone': "localStorage.theme = 'sepia'",
  blocked: "Object.defineProperty(window, 'localStorage', { get() { throw new Error('no'); } })",
  null: "Object.defineProperty(window, 'localStorage', { value: null })",
};
for (const [name, spoil] of Object.entries(BAD_STORAGE)) {
  test(`shows the default and still switches when storage is ${name}`, async ({ page }) => {
    await open(page, script(spoil) + script(themeScript()));
    await expectTheme(page, 'light');
    await start(page);
    await expectTheme(page, 'light');
    await choose(page, 'dark');
    await expectTheme(page, 'dark');
  });
}

test('a forced theme shows, and leaves the stored choice untouched', async ({ page }) => {
  const options = { forced: { theme: 'light' } };
  await open(page, script("localStorage.theme = 'dark'") + script(themeScript(options)));
  await expectTheme(page, 'light');
  await start(page, options);
  await expectTheme(page, 'light');
  const seen = await page.evaluate(() => [themeStore.get().resolved.theme, localStorage.theme]);
  expect(seen).toEqual(['light', 'dark']);
});

test('the script, minified or not, and the store write the same DOM', async ({ page }) => {
  const odd = '</script><!--\u2028';
  const values = { light: 'day', dark: 'night dim' };
  const options = {
    axes: {
      mode: { contexts: ['light', 'dark'], attribute: ['class', 'data-mode'], values },
      brand: { contexts: ['plain', odd] },
    },
    storageKey: odd,
    initial: { mode: 'dark', brand: odd },
  };
  const expected = {
    class: 'app night dim',
    'data-mode': 'night dim',
    'data-token-brand': odd,
    'data-token-theme': 'dark-_3c__2f_script_3e__3c__21_--_2028_',
    style: 'color-scheme: dark;',
  };
  await open(page);
  const minified = await page.evaluate((given) => runtime.themeScript(given), options);
  const text = themeScript(options);
  for (const source of [text, minified]) {
    await open(page, script(source), 'class="app day"');
    expect(await marks(page)).toEqual(expected);
  }
  await open(page, '', 'class="app day"');
  await start(page, options);
  expect(await marks(page)).toEqual(expected);
});

test('overrides, new contexts and the theme colour apply under the policy, with no transition', async ({
  page,
}) => {
  const ink = (value: string) => ({ ink: { $type: 'color', $value: value } });
  const system = await loadTokens({
    tokens: { text: { $type: 'color', $value: '{ink}' } },
    axes: { mode: { contexts: { light: ink('#111111'), dark: ink('#eeeeee') } } },
  });
  const options = { axes: system.axes, themeColor: 'text', initial: { mode: 'dark' } };
  const css = `${toCss(system)} p { color: var(--text); transition: color 100s }`;
  const early = themeScript({ ...options, tokens: createThemeTokens(system.data) });
  await open(page, `<style nonce="n">${css}</style>${script(early)}`);
  const [meta, text] = [page.locator('meta[name=theme-color]'), page.locator('p')];
  await expect(meta).toHaveAttribute('content', '#eeeeee');
  await expect(text).toHaveCSS('color', 'rgb(238, 238, 238)');
  await page.evaluate(
    (json) => {
      const [given, data] = JSON.parse(json);
      const tokens = runtime.createThemeTokens(data);
      themeStore = runtime.createThemeStore({ ...given, tokens, disableTransitions: true });
      themeStore.register('mode', 'sepia', { ink: '#704214' });
      themeStore.set({ mode: 'sepia' });
    },
    JSON.stringify([options, system.data]),
  );
  await expect(text).toHaveCSS('color', 'rgb(112, 66, 20)');
  await page.evaluate(() => themeStore.override({ ink: '#ff0000' }));
  await expect(text).toHaveCSS('color', 'rgb(255, 0, 0)');
  await expect(meta).toHaveAttribute('content', '#ff0000');
  await page.evaluate(() => (themeStore.override(), themeStore.reset()));
  await expect(text).toHaveCSS('color', 'rgb(17, 17, 17)');
  await expect(text).toHaveCSS('transition-duration', '100s');
});

for (const storage of ['local', 'cookie']) {
  test(`destroy leaves no listener and no mark, with ${storage} storage`, async ({ page }) => {
    await open(page);
    await page.evaluate(`{
      const { addEventListener: add, removeEventListener: remove } = EventTarget.prototype;
      const { close } = BroadcastChannel.prototype;
      const live = (globalThis.live = new Set());
      EventTarget.prototype.addEventListener = function (...all) { live.add(this ?? window); add.apply(this, all); };
      EventTarget.prototype.removeEventListener = function (...all) { live.delete(this ?? window); remove.apply(this, all); };
      BroadcastChannel.prototype.close = function () { live.delete(this); close.call(this); };
    } 0`);
    await start(page, { storage });
    expect(await page.evaluate('live.size')).toBe(2);
    await page.evaluate(() => themeStore.destroy());
    expect(await page.evaluate('live.size')).toBe(0);
    expect(await marks(page)).toEqual({ style: '' });
  });
}
