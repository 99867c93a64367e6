import { expect, type Page, test } from '@playwright/test';
import { join } from 'node:path';
import { startStorybook } from '../../support/scratch-storybook.ts';
import { serveSite } from '../../support/serve-site.ts';
import { StorybookPage } from '../../support/storybook-page.ts';
import { runStorybook } from '../../support/storybook-process.ts';
import { TokensPanel } from '../../support/tokens-panel.ts';
import { consoleErrors } from './console-errors.ts';
import { createProject, type InstalledProject } from './installed-project.ts';

const SETUPS = [
  { preview: 'classic', storybook: '10.3.0', react: '18.3.1', vite: '7.3.8' },
  { preview: 'csf-next', storybook: '11.0.5', react: '19.3.1', vite: '8.4.4', node: '24.21.0' },
];

async function expectAllToFollow(page: Page, url: string): Promise<void> {
  const errors = consoleErrors(page);
  const storybook = new StorybookPage(page, url);
  const panel = new TokensPanel(storybook);
  // The story prints what `useToken` returns, in the colour that the CSS gives it.
  const sample = storybook.preview.getByTestId('sample');
  const table = storybook.preview.getByRole('table');

  await panel.open('ink--sample');
  await expect(sample).toHaveText('#000080');
  await expect(sample).toHaveCSS('color', 'rgb(0, 0, 128)');
  await expect(panel.row('ink')).toContainText('#000080');

  await storybook.choose({ mode: 'dark' });
  await expect(storybook.root).toHaveAttribute('data-token-mode', 'dark');
  await expect(sample).toHaveText('#ffff00');
  await expect(sample).toHaveCSS('color', 'rgb(255, 255, 0)');
  await expect(panel.row('ink')).toContainText('#ffff00');

  await storybook.navigate('tokens--docs');
  await expect(table).toContainText('#ffff00');
  await storybook.choose({ mode: 'light' });
  await expect(table).toContainText('#000080');
  await expect(table).not.toContainText('#ffff00');

  await storybook.navigate('ink--sample');
  await panel.edit('ink', '#005028');
  await expect(sample).toHaveText('#005028');
  await expect(sample).toHaveCSS('color', 'rgb(0, 80, 40)');
  await storybook.navigate('tokens--docs');
  await expect(table).toContainText('#005028');

  expect(errors).toEqual([]);
}

for (const { preview, storybook, react, vite, node } of SETUPS) {
  test.describe(`Storybook ${storybook}, React ${react}, Vite ${vite}, ${preview}`, () => {
    const needsNode = node !== undefined && parseInt(process.versions.node) < parseInt(node);
    let project: InstalledProject;
    const nodePath = () => (needsNode ? join(project.root, 'node_modules/.bin/node') : undefined);

    test.beforeAll(async () => {
      project = createProject('tokens', 'storybook', preview);
      await project.install({
        storybook,
        '@storybook/addon-docs': storybook,
        '@storybook/react-vite': storybook,
        react,
        'react-dom': react,
        vite,
        // Storybook 10.3 asks for any TypeScript, and its docgen crashes on version 7.
        typescript: '5.9.3',
        ...(needsNode && { node }),
      });
    });
    test.afterAll(() => project.remove());

    test('blocks, hook and panel follow the toolbar in dev', async ({ page }) => {
      const server = await startStorybook(project.root, nodePath());
      try {
        await expectAllToFollow(page, server.url);
      } finally {
        await server.stop();
      }
    });

    test('blocks, hook and panel follow the toolbar in a static build', async ({ page }) => {
      const build = runStorybook(['build', '--quiet'], project.root, nodePath());
      expect(await build.exited, build.output()).toBe(0);
      const server = await serveSite(join(project.root, 'storybook-static'));
      try {
        await expectAllToFollow(page, server.url);
      } finally {
        await server.close();
      }
    });
  });
}
