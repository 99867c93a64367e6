import { expect, test } from '@playwright/test';
import { createElement as h } from 'react';
import { renderToString } from 'react-dom/server';
import * as blocks from '../../dist/blocks.js';
import { large, small } from './page/systems.ts';

const { TokenscopeProvider, TokenTable, TokenSwatch, ColorPalette, TokenNavigator, mockTokens } =
  blocks;

test("a server's HTML has the blocks' looks before any script runs", async ({ page }) => {
  const html = renderToString(
    h(
      TokenscopeProvider,
      { data: small },
      h(TokenTable),
      h(ColorPalette),
      h(TokenSwatch, { path: 'old' }),
    ),
  );
  await page.setContent(html);
  const swatch = page.locator('[data-tokenscope-block=TokenSwatch] .tks-tile-paint');
  await expect(swatch).toHaveCSS('background-color', 'rgb(255, 0, 0)');
  await expect(swatch).toHaveCSS('height', '32px');
  await expect(page.locator('.tks-table')).toHaveCSS('table-layout', 'fixed');
  await expect(page.locator('.tks-ramp ul').first()).toHaveCSS('display', 'grid');
  // What the blocks share is written once.
  expect(html.split('--tks-opaque: Canvas')).toHaveLength(2);
});

test('so has a block with entries of its own and no provider', async ({ page }) => {
  await page.setContent(renderToString(h(TokenSwatch, { token: mockTokens[0] })));
  await expect(page.locator('.tks-tile-paint')).toHaveCSS('height', '32px');
});

test('a long table or tree has its first rows', async ({ page }) => {
  const content = [h(TokenTable), h(TokenNavigator, { initiallyExpanded: 2 })];
  await page.setContent(renderToString(h(TokenscopeProvider, { data: large(500) }, ...content)));
  await expect(page.locator('tr[data-key="ramp0.3"]')).toBeVisible();
  await expect(page.locator('[role=treeitem][data-key="ramp0.3"]')).toBeVisible();
});
