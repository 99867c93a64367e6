import { fileURLToPath } from 'node:url';
import { type Page, test as base } from '@playwright/test';
import { build } from 'vite';
import type { TokenTableProps } from '../../../blocks/index.ts';
import type { TokenData } from '../../../src/tokens/model.ts';
import type {} from './main.tsx';

const HTML = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Blocks</title>
  <body style="margin: 16px; color: #2e3338; background: #fff"><script src="/stage.js"></script>`;

export async function bundleStage(main = new URL('main.tsx', import.meta.url)): Promise<string> {
  const entry = fileURLToPath(main);
  const result = await build({
    configFile: false,
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"production"' },
    build: { write: false, lib: { entry, formats: ['iife'], name: 'stage' } },
  });
  const [bundle] = [result].flat();
  if (!bundle || !('output' in bundle)) throw new Error('Vite gave no bundle.');
  return bundle.output[0].code;
}

/** Opens a page that has the blocks but no Storybook, at the address of a docs page. */
async function openStage(page: Page, script: string): Promise<void> {
  await page.route('**/*', (route) =>
    route.request().url().endsWith('.js')
      ? route.fulfill({ contentType: 'text/javascript', body: script })
      : route.fulfill({ contentType: 'text/html', body: HTML }),
  );
  await page.goto('http://127.0.0.1/iframe.html?id=one--docs&viewMode=docs');
}

/** Shows a table per set of props; `mock` stands for `tokens={mockTokens}`. */
export function showTables(page: Page, ...tables: (TokenTableProps & { mock?: boolean })[]) {
  return page.evaluate((json) => {
    const { show, createElement, TokenTable, mockTokens } = tokenStage;
    const all: typeof tables = JSON.parse(json);
    show(
      ...all.map(({ mock, ...props }) =>
        createElement(TokenTable, mock ? { ...props, tokens: mockTokens } : props),
      ),
    );
  }, JSON.stringify(tables));
}

export const test = base.extend<object, { script: string }>({
  // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  script: [async ({}, provide) => provide(await bundleStage()), { scope: 'worker' }],
  async page({ page, script }, provide) {
    await openStage(page, script);
    await provide(page);
  },
});

/** As JSON text, which crosses to the browser much faster than an object. */
export function load(page: Page, data: TokenData) {
  return page.evaluate((json) => tokenStage.load(JSON.parse(json)), JSON.stringify(data));
}

export function rowOf(page: Page, path: string) {
  return page.locator(`tr[data-key="${path}"]`);
}
