import { writeFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { toPreviewCss, toPreviewPatchCss } from '../../src/emit/index.ts';
import { loadTokens, toCss } from '../../src/node.ts';
import { withValues } from '../../src/tokens/patch.ts';
import { scopeMismatches } from '../support/css-scopes.ts';

test('every nested scope has its own values, with edits too', async ({ page }) => {
  const system = await loadTokens({ tokens: 'stories/tokens' });
  expect(await scopeMismatches(page, system, toPreviewCss(system))).toEqual([]);
  // What no theme changed now follows a token that themes do change.
  const edited = withValues(system, {
    'radius.md': '{control.height}',
    'palette.red.900': '#ff0000',
  });
  const css = toPreviewCss(system) + toPreviewPatchCss(system, edited);
  expect(await scopeMismatches(page, edited, css)).toEqual([]);
});

test("a story inherits the app's value, also where the page loads the built CSS itself", async ({
  page,
}) => {
  const contexts = { light: { gap: '4px' }, dark: { gap: '6px' } };
  const system = await loadTokens({ axes: { mode: { contexts } } });
  const marks = 'data-token-mode="dark" data-token-theme="dark"';
  await page.setContent(`<html ${marks}>
    <style>${toPreviewCss(system)}</style>
    <style>${toCss(system)} :root { --gap: 10px }</style>
    <p ${marks} data-tokenscope-theme="inherited"></p>
    <b data-token-mode="light" data-tokenscope-theme="own"></b>`);
  await expect(page.locator('p')).toHaveCSS('--gap', '10px');
  await expect(page.locator('b')).toHaveCSS('--gap', '4px');
});

test("an element with a stylesheet's class is themed, though the page does not load that stylesheet", async ({
  page,
}) => {
  const system = await loadTokens({ tokens: 'test/fixtures/css/channels.css' });
  await page.setContent(`<style>${toPreviewCss(system)}</style><p class="dark"></p>`);
  const [light, dark] = ['light', 'dark'].map(
    (mode) => system.resolve({ mode }).get('primary').raw,
  );
  expect(dark).not.toBe(light);
  await expect(page.locator('html')).toHaveCSS('--primary', light);
  await expect(page.locator('p')).toHaveCSS('--primary', dark);
});

test("a stylesheet's light-dark() follows each scope, and no other page gets a color-scheme", async ({
  page,
}) => {
  const show = async (sheet: string) => {
    writeFileSync(test.info().outputPath('a.css'), sheet);
    const system = await loadTokens({ tokens: 'a.css' }, { cwd: test.info().outputDir });
    await page.setContent(`<html data-token-mode="dark">
      <style>${toPreviewCss(system)}</style>
      <style>${sheet} body { color-scheme: light dark } p, b { color: var(--ink) }</style>
      <p><b data-token-mode="light" data-tokenscope-theme="own" style="--ink: inherit"></b></p>`);
  };
  await show(':root { --ink: light-dark(#000080, #ffff00) }');
  await expect(page.locator('p')).toHaveCSS('color', 'rgb(255, 255, 0)');
  await expect(page.locator('b')).toHaveCSS('color', 'rgb(0, 0, 128)');
  await show(':root { --ink: navy } [data-token-mode=dark] { --ink: yellow }');
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'normal');
});
