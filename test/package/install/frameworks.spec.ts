import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, type Page, test } from '@playwright/test';
import { themeScript } from '../../../src/runtime/index.ts';
import { createApp, darkVisitor } from './themed-app.ts';

// Their latest versions need a newer Node than this package does.
const isNewNode = Number.parseInt(process.versions.node) >= 24;

let app;
let server;
test.beforeEach(() => test.slow());
test.afterEach(async () => {
  await server?.close();
  app?.remove();
});

const expectInverted = (page: Page, ink: string) =>
  expect(page.getByText('Inverted')).toHaveCSS('--ink', new RegExp(ink));
const [NAVY, YELLOW] = ['#000080|navy', '#ffff00|#ff0$'];

test('Vue, rendered on a server', { tag: '@setups' }, async ({ page }) => {
  app = await createApp('vue-ssr', { vue: '3.5.48', vite: '8.4.4', '@vitejs/plugin-vue': '6' });
  app.follow('Vue');
  await app.run('vite', 'build');
  await app.run('vite', 'build', '--ssr', 'src/server.js', '--outDir', 'server');
  server = await app.serve('serve.js');
  const visitor = await darkVisitor(page, server.url);
  await visitor.expectDarkLoad();
  await expectInverted(page, NAVY);
  await visitor.expectSwitch();
  await expectInverted(page, YELLOW);
  expect(visitor.complaints).toEqual([]);
});

test('Qwik, rendered on a server', { tag: '@setups' }, async ({ page }) => {
  app = await createApp('qwik', { '@builder.io/qwik': '1.20.5', vite: '7.3.8' });
  app.follow('Qwik');
  await app.run('vite', 'build');
  await app.run('vite', 'build', '--ssr', 'src/entry.ssr.jsx');
  server = await app.serve('serve.js');
  const visitor = await darkVisitor(page, server.url);
  await visitor.expectDarkLoad();
  await visitor.expectSwitch();

  await page.goto(`${server.url}ink`);
  await expect(page.locator('output')).toHaveText('#000080');
  await page.getByRole('button').click();
  await expect(page.locator('output')).toHaveText('#ffff00');
  expect(visitor.complaints).toEqual([]);
});

test('SvelteKit', { tag: '@setups' }, async ({ page }) => {
  app = await createApp('sveltekit', {
    '@sveltejs/kit': isNewNode ? '3' : '2',
    '@sveltejs/adapter-node': isNewNode ? '6' : '5',
    '@sveltejs/vite-plugin-svelte': '7',
    svelte: '5',
    vite: '8.4.4',
  });
  app.follow('SvelteKit');
  await app.run('vite', 'build');
  server = await app.serve('build');
  const visitor = await darkVisitor(page, server.url);
  await visitor.expectDarkLoad();
  await expectInverted(page, NAVY);
  await visitor.expectForcedLoad();
  await visitor.expectForcedNavigation();
  await visitor.expectSwitch();
  expect(visitor.complaints).toEqual([]);
});

test('Astro', { tag: '@setups' }, async ({ page }) => {
  app = await createApp('astro', { astro: isNewNode ? '7' : '5' });
  app.follow('Astro');
  await app.run('astro', 'build');
  server = await app.serve('serve.js');
  const visitor = await darkVisitor(page, server.url);
  await visitor.expectDarkLoad();
  await visitor.expectForcedLoad();
  await visitor.expectDarkLoad();
  await visitor.expectSwitch();
  expect(visitor.complaints).toEqual([]);
});

test("Astro's ClientRouter", { tag: '@setups' }, async ({ page }) => {
  app = await createApp('astro', { astro: isNewNode ? '7' : '5' });
  app.follow('Astro');
  const layout = join(app.root, 'src/layouts/Page.astro');
  const routed = readFileSync(layout, 'utf8')
    .replace('import {', "import { ClientRouter } from 'astro:transitions';\nimport {")
    .replace('<script is:inline', '<ClientRouter /><script data-astro-rerun is:inline')
    .replace(
      '<button',
      '<a href="/">Home</a><a href="/poster">Poster</a><button transition:persist',
    );
  writeFileSync(layout, routed);
  await app.run('astro', 'build');
  server = await app.serve('serve.js');
  const visitor = await darkVisitor(page, server.url);
  await visitor.expectForcedLoad();
  await visitor.expectForcedNavigation();
  await visitor.expectSwitch();
});

test('Angular, compiled ahead of time', { tag: '@setups' }, async ({ page }) => {
  const names = ['build', 'cli', 'common', 'compiler', 'compiler-cli', 'core', 'platform-browser'];
  app = await createApp('angular-app', {
    ...Object.fromEntries(names.map((name) => [`@angular/${name}`, '20'])),
    rxjs: '7',
    typescript: '5.9.3',
    'zone.js': '0.15',
  });
  app.follow('Angular');
  const index = join(app.root, 'src/index.html');
  const script = themeScript({ axes: { mode: { contexts: ['light', 'dark'] } } });
  writeFileSync(
    index,
    readFileSync(index, 'utf8').replace('</head>', () => `<script>${script}</script></head>`),
  );
  await app.run('ng', 'build');
  server = await app.serve('serve.js');
  const visitor = await darkVisitor(page, server.url);
  await visitor.expectDarkLoad();
  await expectInverted(page, NAVY);
  await visitor.toggle.click();
  await expectInverted(page, YELLOW);
  await expect(page.getByText('Inverted')).toHaveCSS('color-scheme', 'dark');
  expect(visitor.complaints).toEqual([]);
});
