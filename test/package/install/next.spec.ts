import { readdirSync, readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { createApp, darkVisitor } from './themed-app.ts';

let app;
let server;

test.beforeAll(async () => {
  const packages = {
    next: '16.5.3',
    react: '19.3.1',
    'react-dom': '19.3.1',
    typescript: '5.9.3',
    '@types/node': '20',
    '@types/react': '19',
  };
  app = await createApp('next', packages, 'app');
});
test.afterEach(() => server?.close());
test.afterAll(() => app?.remove());

async function start(recipe: string) {
  app.follow(recipe, 'Forcing a page');
  const report = await app.run('next', 'build');
  server = await app.serve('node_modules/next/dist/bin/next', 'start', '--hostname', '127.0.0.1');
  return report;
}

test('static pages never show the wrong theme, and ship no resolver', async ({ page }) => {
  test.slow();
  expect(await start('Static pages')).toContain('○ /poster');
  const visitor = await darkVisitor(page, server.url);
  for (let load = 0; load < 4; load++) await visitor.expectDarkLoad();
  await visitor.expectForcedLoad();
  await expect(visitor.toggle).toBeDisabled();
  await visitor.expectForcedNavigation();
  await visitor.expectSwitch();

  await page.goto(`${server.url}ink`);
  await expect(page.locator('output')).toHaveText('#000080');
  expect(visitor.complaints).toEqual([]);
  const chunks = join(app.root, '.next/static/chunks');
  const code = readdirSync(chunks, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.js'))
    .map((file) => readFileSync(join(chunks, file), 'utf8'))
    .join('');
  const signs = new Set(code.match(/can only be looked up|reference cycle|rebeccapurple/g));
  expect([...signs]).toEqual(['can only be looked up']);

  // Without the script, the visitor does see the fault that this test is for.
  await page.route(server.url, async (route) => {
    const html = await (await route.fetch()).text();
    await route.fulfill({
      contentType: 'text/html',
      body: html.replace('<script>(function(p', '<script>0&&(function(p'),
    });
  });
  await page.evaluate(() => (localStorage.theme = 'dark'));
  await page.goto(server.url);
  await expect.poll(visitor.themes).toEqual(['light', 'dark']);
});

test('dynamic pages have the cookie’s theme, under a nonce-only policy', async ({ page }) => {
  test.slow();
  renameSync(join(app.root, 'nonce-proxy.js'), join(app.root, 'proxy.js'));
  expect(await start('Dynamic pages')).toContain('ƒ /poster');
  const visitor = await darkVisitor(page, server.url, 'cookie');
  const response = await page.request.get(server.url);
  expect(response.headers()['content-security-policy']).toContain('nonce-');
  expect(await response.text()).toMatch(/<html[^>]* data-token-mode="dark".*aria-pressed="true"/s);

  for (let load = 0; load < 4; load++) await visitor.expectDarkLoad();
  await visitor.expectForcedLoad();
  await visitor.expectForcedNavigation();
  await visitor.expectSwitch();
  expect(visitor.complaints).toEqual([]);
});
