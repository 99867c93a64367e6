import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { definitionAt, withEdits } from '../../src/editor/edits.ts';
import { exportCss } from '../../src/editor/export.ts';
import { loadTokens, toCss } from '../../src/node.ts';
import { scopeMismatches } from '../support/css-scopes.ts';

test("the CSS export, after the tokens' sheet, gives the edited values in every nested theme", async ({
  page,
}) => {
  const system = await loadTokens({ tokens: 'stories/tokens' });
  const edit = (path, theme, value) => ({ ...definitionAt(system, path, theme), value });
  const edits = [
    edit('color.accent.$root', { mode: 'dark' }, 'rgb(255 0 0 / 0.5)'),
    edit('color.text.$root', { mode: 'light' }, '{palette.red.900}'),
    edit('text.heading', {}, { fontFamily: 'Georgia', fontSize: '{font.size.xs}' }),
    edit('space.4', {}, '3px'),
  ];
  const edited = withEdits(system, edits);
  expect(await scopeMismatches(page, edited, toCss(system) + exportCss(system, edits))).toEqual([]);
});

test("the CSS export beats the team's own stylesheet", async ({ page }) => {
  const file = 'test/fixtures/css/channels.css';
  const system = await loadTokens({ tokens: file });
  const edits = [{ ...definitionAt(system, 'primary', { mode: 'dark' }), value: '#ff0000' }];
  const css = readFileSync(file, 'utf8') + exportCss(system, edits);
  await page.setContent(`<html class="dark"><style>${css}</style>`);
  await expect(page.locator('html')).toHaveCSS('--primary', '0 100% 50%');
});

test('the CSS export keeps an edit for light out of a page that follows a dark system', async ({
  page,
}, info) => {
  const sheet = `:root { --ink: black } [data-mode=light] { --ink: black } [data-mode=dark] { --ink: white }
    @media (prefers-color-scheme: dark) { [data-mode=auto] { --ink: white } }`;
  const file = info.outputPath('a.css');
  writeFileSync(file, sheet);
  const system = await loadTokens({ tokens: file });
  const edits = [{ ...definitionAt(system, 'ink', { mode: 'light' }), value: 'red' }];
  const html = page.locator('html');
  for (const [mode, colorScheme, ink] of [
    ['auto', 'light', 'red'],
    ['auto', 'dark', 'white'],
    ['light', 'dark', 'red'],
    ['dark', 'light', 'white'],
  ] as const) {
    await page.emulateMedia({ colorScheme });
    await page.setContent(
      `<html data-mode="${mode}"><style>${sheet}${exportCss(system, edits)}</style>`,
    );
    await expect(html).toHaveCSS('--ink', ink);
  }
});
