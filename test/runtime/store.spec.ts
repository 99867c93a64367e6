import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, type Page, test } from '@playwright/test';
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
 const { set } = Object.getOwnPropertyDescriptor(BroadcastChannel.prototype, 'onmessage');
      Object.defineProperty(BroadcastChannel.prototype, 'onmessage', { set(call) { live.add(this); set.call(this, call); } });
      EventTarget.prototype.addEventListener = function (...all) { live.add(this ?? window); add.apply(this, all); };
      EventTarget.prototype.removeEventListener = function (...all) { live.delete(this ?? window); remove.apply(this, all); };
      BroadcastChannel.prototype.close = function () { live.delete(this); close.call(this); };
    } 0`);
    await start(page, { storage });
    expect(await page.evaluate('live.size')).toBeGreaterThan(1);
    await page.evaluate(() => themeStore.destroy());
    expect(await page.evaluate('live.size')).toBe(0);
    expect(await marks(page)).toEqual({ style: '' });
  });
}

test('the script and the store start at the defaultChoice, whatever the system prefers', async ({
  page,
}) => {
  const system = { dark: '(prefers-color-scheme: dark)' };
  const options = {
    axes: {
      theme: {
        contexts: ['light', 'dark'],
        attribute: 'data-theme',
        system,
        defaultChoice: 'light',
      },
    },
  };
  await page.emulateMedia({ colorScheme: 'dark' });
  await open(page, script(themeScript(options)));
  await expectTheme(page, 'light');
  await start(page, options);
  await expectTheme(page, 'light');
  await choose(page, 'system');
  await expectTheme(page, 'dark');
});

test("the script shows a controlled provider's value, and passes over an unknown one", async ({
  page,
}) => {
  const stored = script("localStorage.theme = 'light'");
  await open(page, stored + script(themeScript({ value: { theme: 'Dark' }, storage: 'local' })));
  await expectTheme(page, 'dark');
  await open(
    page,
    stored + script(themeScript({ value: { theme: 'gone' }, initial: { theme: 'dark' } })),
  );
  await expectTheme(page, 'dark');
});

test('a page forces its theme with a meta element, before or after the script, until that goes', async ({
  page,
}) => {
  const meta = '<meta name="tokenscope-forced" content="theme=light&amp;other=x">';
  const early = script("localStorage.theme = 'dark'") + script(themeScript());
  for (const head of [meta + early, early + meta]) {
    await open(page, head);
    await expectTheme(page, 'light');
  }
  await start(page);
  expect(await page.evaluate(() => themeStore.get())).toMatchObject({
    selected: { theme: 'dark' },
    forced: { theme: 'light' },
  });
  await page.locator('meta').evaluate((element) => element.setAttribute('content', 'theme=dark'));
  await expectTheme(page, 'dark');
  await choose(page, 'light');
  await expectTheme(page, 'dark');
  await page.locator('meta').evaluate((element) => element.remove());
  await expectTheme(page, 'light');
});

test('after Back, a newer cookie beats the choice in the old HTML', async ({ page }) => {
  const options = { storage: 'cookie', initial: { theme: 'light' } } as const;
  await open(page, script(themeScript(options)));
  await page.goto(`${ORIGIN}/settings`);
  await page.evaluate(() => (document.cookie = 'theme=dark'));
  await page.goBack();
  await expectTheme(page, 'dark');
  await page.evaluate(`${bundle};globalThis.runtime=runtime;0`);
  await start(page, options);
  await expectTheme(page, 'dark');

  // As the back/forward cache shows a page again: with its store, which has heard of no change.
  await page.evaluate(() => {
    document.cookie = 'theme=light';
    dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true }));
  });
  await expectTheme(page, 'light');
});

test("a database's choice shows from the next load's first paint, until the database answers", async ({
  page,
}) => {
  const early = script(themeScript({ storage: { getItem: () => null, setItem() {} } }));
  const load = async () => {
    await open(page, early);
    await page.evaluate(`{
      const answer = new Promise((resolve) => (globalThis.reply = resolve));
      runtime.createThemeStore({ storage: { getItem: () => answer, setItem() {} } });
    } 0`);
  };
  await load();
  await expectTheme(page, 'light');
  await page.evaluate('reply("dark")');
  await expectTheme(page, 'dark');

  await open(page, early);
  await expectTheme(page, 'dark');
  await load();
  await expectTheme(page, 'dark');
  await page.evaluate('reply(null)');
  await expectTheme(page, 'light');
  expect(await page.evaluate(() => localStorage.getItem('theme'))).toBeNull();
});

test('the build for a script tag themes the page from its head', async ({ page }) => {
  const global = readFileSync(
    fileURLToPath(import.meta.resolve('tokenscope/store.global.js')),
    'utf8',
  );
  await open(
    page,
    ["localStorage.theme = 'dark'", global, 'Tokenscope.createThemeStore()'].map(script).join(''),
  );
  await expectTheme(page, 'dark');
});
