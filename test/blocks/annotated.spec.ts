import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { serveProject } from '../../src/bundlers/snapshots.ts';
import { Project } from '../../src/project/index.ts';
import { showBlocks } from '../support/show-block.ts';
import { load, rowOf, showTables, test } from './page/stage.ts';

/** Gives the page what a Storybook would get for these files. */
async function loadProject(page, files, config = {}) {
  const root = mkdtempSync(join(tmpdir(), 'tokenscope-'));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(root, name), text);
  const project = new Project({ config: { tokens: Object.keys(files)[0], ...config } }, root);
  await load(page, (await serveProject(project, console).snapshot()).data);
  rmSync(root, { recursive: true });
}

test('a Sass variable is shown and copied as Sass has it, in its category', async ({
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await loadProject(page, {
    'a.scss':
      '/* @tokens Brand */\n$sea: #0000ff;\n/* @tokens Corners\n@presenter BorderRadius */\n$soft: 7px;',
  });
  await page.addStyleTag({ content: '* { --sea: red }' });
  await showTables(page, { groupBy: 'category' });
  await expect(page.locator('.tks-group')).toHaveText(['Brand 1', 'Corners 1']);
  await expect(rowOf(page, 'sea').locator('.tks-tile-paint')).toHaveCSS(
    'background-color',
    'rgb(0, 0, 255)',
  );
  await expect(rowOf(page, 'soft').locator('.tks-corner')).toHaveCSS('border-radius', '7px');
  await page.getByRole('button', { name: 'Copy $sea' }).click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe('$sea');

  await showBlocks(
    page,
    ['TokenGallery', { category: 'Corners' }],
    ['TokenTable', { category: 'Corner' }],
  );
  await expect(page.locator('.tks-open')).toHaveText(['$soft']);
  await expect(page.locator('.tks-notice')).toContainText(
    'The categories here are: Brand, Corners.',
  );
});

const SVG =
  '<svg viewBox="0 0 4 4" onload="top.ran = true"><script>top.ran = true</script><path d="M0 0h4v4z" fill="#00f"/></svg>';
const IMAGES = {
  'a.json': JSON.stringify({
    file: { $value: 'url("./logo.svg")' },
    alias: { $value: '{file}' },
    markup: { $value: SVG },
    address: {
      $value: `url('data:image/svg+xml,${SVG.replace('<svg', '<svg xmlns="http://www.w3.org/2000/svg"')}')`,
    },
    missing: { $value: 'icons/none.png' },
    remote: { $value: 'http://127.0.0.1/remote.png' },
  }),
  'logo.svg': SVG.replace('<svg', '<svg xmlns="http://www.w3.org/2000/svg"'),
};

test('images are previewed as images, and a remote one only if the config allows it', async ({
  page,
}) => {
  const asked = [];
  page.on('request', (request) => request.url().startsWith('http') && asked.push(request.url()));
  await loadProject(page, IMAGES);
  await showTables(page, {});
  for (const path of ['file', 'alias', 'markup', 'address'])
    await expect
      .poll(() =>
        rowOf(page, path)
          .locator('img')
          .evaluate((image) => image.naturalWidth),
      )
      .toBeGreaterThan(0);
  await expect(
    rowOf(page, 'missing').getByRole('img', { name: /not in the project/ }),
  ).toBeVisible();
  await expect(rowOf(page, 'remote').getByRole('img', { name: /remoteImages/ })).toBeVisible();
  expect([asked, await page.evaluate(() => window.ran)]).toEqual([[], undefined]);

  await loadProject(page, IMAGES, { remoteImages: true });
  await expect.poll(() => asked).toEqual(['http://127.0.0.1/remote.png']);
});
