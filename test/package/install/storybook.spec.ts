import { join } from 'node:path';
import { expect, type Page, test } from '@playwright/test';
import { statusWaiter } from '../../support/page-errors.ts';
import { startStorybook } from '../../support/scratch-storybook.ts';
import { serveSite } from '../../support/serve-site.ts';
import { StorybookPage } from '../../support/storybook-page.ts';
import { runStorybook } from '../../support/storybook-process.ts';
import { TokensPanel } from '../../support/tokens-panel.ts';
import { consoleErrors } from './console-errors.ts';
import { expectSaveToShow } from './expect-save.ts';
import { createProject, type InstalledProject } from './installed-project.ts';

const SWC = { '@storybook/addon-webpack5-compiler-swc': '4.0.3' };
const NODE = { node: '24.21.0' };

// The tag keeps a set-up out of `npm run test:install`. `npm run test:setups` runs those.
const SETUPS = [
  {
    framework: '@storybook/react-vite',
    storybook: '10.3.0',
    react: '18.3.1',
    fixtures: ['classic'],
    packages: { vite: '7.3.8' },
  },
  {
    framework: '@storybook/react-vite',
    storybook: '11.0.5',
    fixtures: ['csf-next'],
    packages: { vite: '8.4.4', ...NODE },
  },
  {
    framework: '@storybook/react-webpack5',
    storybook: '10.6.7',
    fixtures: ['classic', 'webpack'],
    packages: SWC,
  },
  {
    framework: '@storybook/react-webpack5',
    storybook: '10.3.0',
    react: '18.3.1',
    fixtures: ['classic', 'webpack'],
    packages: SWC,
    tag: '@setups',
  },
  {
    framework: '@storybook/react-webpack5',
    storybook: '11.0.5',
    fixtures: ['csf-next', 'webpack', 'csf-next-webpack'],
    packages: { ...SWC, ...NODE },
    tag: '@setups',
  },
  {
    framework: 'storybook-react-rsbuild',
    storybook: '10.6.10',
    fixtures: ['classic', 'rsbuild'],
    packages: { 'storybook-react-rsbuild': '3.6.4', '@rsbuild/core': '2.3.10' },
    tag: '@setups',
  },
];

async function expectAllToFollow(page: Page, url: string): Promise<void> {
  const errors = consoleErrors(page);
  const expectStatus = statusWaiter(page);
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
  // The sidebar marks the story, so the code was indexed.
  const mark = page
    .locator('[data-item-id="ink--sample"]')
    .getByLabel(/status/i)
    .first();
  await expectStatus(mark);
  await expect(sample).toHaveText('#005028');
  await storybook.navigate('tokens--docs');
  await expect(table).toContainText('#005028');

  expect(errors).toEqual([]);
}

for (const { framework, storybook, react = '19.3.1', fixtures, packages, tag } of SETUPS) {
  test.describe(
    `${framework} on Storybook ${storybook}, React ${react}, ${fixtures[0]}`,
    { tag },
    () => {
      let project: InstalledProject;

      test.beforeAll(async () => {
        test.setTimeout(600_000);
        project = createProject('tokens', 'storybook', ...fixtures);
        await project.install({
          storybook,
          '@storybook/addon-docs': storybook,
          [framework]: storybook,
          react,
          'react-dom': react,
          // Storybook 10.3 asks for any TypeScript, and its docgen crashes on version 7.
          typescript: '5.9.3',
          ...packages,
        });
        await project.npm('exec', '--no', '--', 'tokenscope', 'init');
      });
      test.afterAll(() => project.remove());

      test('blocks, hook and panel follow the toolbar and a save in dev', async ({ page }) => {
        const server = await startStorybook(project.root, project.node());
        try {
          await expectAllToFollow(page, server.url);
          await expectSaveToShow(page, server.url, project.root);
        } finally {
          await server.stop();
        }
      });

      test('blocks, hook and panel follow the toolbar in a static build', async ({ page }) => {
        const build = runStorybook(['build', '--quiet'], project.root, project.node());
        expect(await build.exited, build.output()).toBe(0);
        expect(build.output()).not.toMatch(/INEFFECTIVE|warn[^.]*tokenscope[^-]/i);
        const server = await serveSite(join(project.root, 'storybook-static'));
        try {
          await expectAllToFollow(page, server.url);
        } finally {
          await server.close();
        }
      });
    },
  );
}
