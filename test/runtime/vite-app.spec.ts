import { cpSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { build, createServer, preview } from 'vite';
import { loadTokens } from '../../dist/node.js';
import tokenscope from '../../dist/vite.js';
import { scratchProject } from '../support/scratch-storybook.ts';
import { REPOSITORY } from '../support/storybook-process.ts';

const loopback = { host: '127.0.0.1', port: 0 };
const background = (page) => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
let project;
test.beforeEach(() => {
  project = scratchProject('vite-app');
});
test.afterEach(() => rmSync(project.root, { recursive: true, force: true }));

test("an app built from the demo's tokens switches, remembers and paints its theme first", async ({
  page,
}) => {
  const { root } = project;
  cpSync(join(REPOSITORY, 'stories/tokens'), join(root, 'tokens'), { recursive: true });
  const system = await loadTokens({ tokens: 'tokens' }, { cwd: root });
  const surface = (mode) => system.resolve({ mode }).get('color.surface.$root').value;
  const input = ['index.html', 'angular.html'].map((file) => join(root, file));
  const plugins = [tokenscope({ store: { storageKey: 'look' } })];
  await build({
    root,
    configFile: false,
    logLevel: 'error',
    plugins,
    build: { minify: false, rollupOptions: { input } },
  });
  expect(readFileSync(join(root, '.tokenscope/tokens.d.ts'), 'utf8')).toContain(
    '"color.surface.$root"',
  );

  const server = await preview({ root, configFile: false, preview: loopback });
  try {
    const url = server.resolvedUrls.local[0];
    const button = page.getByRole('button');
    await page.goto(url);
    await expect(button).toHaveText(`light ${surface('light')}`);
    await button.click();
    await expect(button).toHaveText(`dark ${surface('dark')}`);
    expect(await background(page)).toBe(surface('dark'));

    await page.goto(`${url}angular.html`);
    expect(await page.evaluate(() => [window.atFirstPaint, Object.keys(localStorage)])).toEqual([
      'dark',
      ['look'],
    ]);
    await expect(button).toHaveText(`dark ${surface('dark')}`);
    await button.click();
    await expect(button).toHaveText(`light ${surface('light')}`);
    await expect(page.locator('html')).toHaveAttribute('data-token-mode', 'light');
    await page.evaluate(() => window.app.destroy());
    await expect(page.locator('html')).not.toHaveAttribute('data-token-mode');
  } finally {
    await server.close();
  }
});

test('in dev, a save reaches the CSS and the store with no reload, and a broken one is shown', async ({
  page,
}) => {
  const { root, write } = project;
  const save = (value) =>
    write('tokens/base.json', {
      color: { surface: { $root: { $value: value } } },
      spare: { $value: 1 },
    });
  save('#ff0000');
  const config = { tokens: 'tokens', axes: { mode: { contexts: { light: [], dark: [] } } } };
  const server = await createServer({
    root,
    configFile: false,
    logLevel: 'silent',
    cacheDir: '.cache',
    plugins: [tokenscope({ config })],
    optimizeDeps: { entries: ['index.html'] },
    server: loopback,
  });
  try {
    await server.listen();
    await page.goto(server.resolvedUrls.local[0]);
    await expect(page.getByRole('button')).toHaveText('light #ff0000');
    await page.evaluate(() => window.store.override({ spare: 2 }));

    save('#0000ff');
    await expect(page.getByRole('button')).toHaveText('light #0000ff');
    await expect.poll(() => background(page)).toBe('rgb(0, 0, 255)');
    expect(await page.evaluate(() => window.store.getToken('spare').value)).toBe('2');
    expect(await page.evaluate(() => window.reader.getToken('color.surface.$root').value)).toBe(
      '#0000ff',
    );

    write('tokens/base.json', '{ "color": ');
    await expect(page.locator('vite-error-overlay')).toContainText('tokens/base.json:1');
    expect(await background(page)).toBe('rgb(0, 0, 255)');
    save('#00ff00');
    await expect(page.locator('vite-error-overlay')).toHaveCount(0);
    await expect.poll(() => background(page)).toBe('rgb(0, 255, 0)');
  } finally {
    await server.close();
  }
});
