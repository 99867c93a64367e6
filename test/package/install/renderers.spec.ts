import { join } from 'node:path';
import { expect, type Page, test } from '@playwright/test';
import { startStorybook } from '../../support/scratch-storybook.ts';
import { serveSite } from '../../support/serve-site.ts';
import { StorybookPage } from '../../support/storybook-page.ts';
import { runStorybook } from '../../support/storybook-process.ts';
import { TokensPanel } from '../../support/tokens-panel.ts';
import { consoleErrors } from './console-errors.ts';
import { expectSaveToShow } from './expect-save.ts';
import { createProject, type InstalledProject } from './installed-project.ts';

const NAVY = 'rgb(0, 0, 128)';
const YELLOW = 'rgb(255, 255, 0)';

const VUE = { vite: '8.4.4', vue: '3.5.48', '@vitejs/plugin-vue': '6' };
const ANGULAR = [
  ...[
    'animations',
    'cli',
    'common',
    'compiler',
    'compiler-cli',
    'core',
    'platform-browser',
    'platform-browser-dynamic',
  ].map((name) => `@angular/${name}`),
  ...['build-angular', 'core'].map((name) => `@angular-devkit/${name}`),
].map((name) => [name, '20']);

const RENDERERS = [
  {
    fixture: 'vue',
    framework: 'vue3-vite',
    storybook: '10.3.0',
    packages: { ...VUE, vite: '7.3.8' },
  },
  {
    fixture: 'vue',
    framework: 'vue3-vite',
    storybook: '11.0.5',
    packages: { ...VUE, node: '24.21.0' },
  },
  {
    fixture: 'svelte',
    framework: 'svelte-vite',
    storybook: '10.6.8',
    packages: { vite: '7.3.8', svelte: '5', '@sveltejs/vite-plugin-svelte': '6' },
  },
  {
    fixture: 'web-components',
    framework: 'web-components-vite',
    storybook: '10.6.8',
    packages: { vite: '8.4.4', lit: '3' },
  },
  {
    fixture: 'angular',
    framework: 'angular',
    storybook: '10.6.0',
    packages: {
      ...Object.fromEntries(ANGULAR),
      '@angular-devkit/architect': '0.2003',
      rxjs: '7',
      'zone.js': '0.15',
    },
  },
];

async function expectAllToWork(page: Page, url: string): Promise<void> {
  const errors = consoleErrors(page);
  const storybook = new StorybookPage(page, url);
  const panel = new TokensPanel(storybook);
  const samples = storybook.preview.getByTestId('sample').filter({ visible: true });
  const [light, dark] = ['light', 'dark'].map((mode) =>
    storybook.preview.getByRole('group', { name: `mode=${mode}` }).getByTestId('sample'),
  );
  const expectMatrix = async () => {
    await expect(light).toHaveCSS('color', NAVY);
    await expect(dark).toHaveCSS('color', YELLOW);
  };

  await panel.open('ink--sample');
  await expect(samples).toHaveCSS('color', NAVY);
  await expect(panel.row('ink')).toContainText('#000080');
  await storybook.choose({ mode: 'dark' });
  await expect(samples).toHaveCSS('color', YELLOW);

  await storybook.navigate('ink--matrix');
  await expectMatrix();
  await dark.click();
  await expect(samples).toHaveText(['Count 0', 'Count 1']);
  await storybook.root.evaluate(() =>
    window.__STORYBOOK_ADDONS_CHANNEL__.emit('updateStoryArgs', {
      storyId: 'ink--matrix',
      updatedArgs: { label: 'Total' },
    }),
  );
  await expect(samples).toHaveText([/Total/, /Total/]);
  await storybook.choose({ mode: 'light' });
  await expect(storybook.root).toHaveAttribute('data-token-mode', 'light');
  await expectMatrix();

  await storybook.navigate('ink--sample');
  await expect(samples).toHaveText(['Count 0']);
  await storybook.navigate('ink--docs');
  await expectMatrix();
  await storybook.choose({ mode: 'dark' });
  await expect(samples.first()).toHaveCSS('color', YELLOW);
  await expectMatrix();
  await storybook.navigate('design-tokens-explorer--docs');
  await expect(storybook.preview.locator('[data-tokenscope-block=TokenExplorer]')).toContainText(
    '#ffff00',
  );
  expect(errors).toEqual([]);

  await storybook.navigate('ink--misspelt');
  const message = storybook.preview.locator('#error-message');
  await expect(message).toContainText('Did you mean "mode"?');
  await expect(message).toBeVisible();
}

for (const { fixture, framework, storybook, packages } of RENDERERS) {
  test.describe(`@storybook/${framework} ${storybook}`, { tag: '@setups' }, () => {
    let project: InstalledProject;
    test.slow();

    test.beforeAll(async () => {
      test.setTimeout(600_000);
      project = createProject('tokens', fixture);
      await project.install({
        storybook,
        '@storybook/addon-docs': storybook,
        [`@storybook/${framework}`]: storybook,
        typescript: '5.9.3',
        ...packages,
      });
      await project.npm('exec', '--no', '--', 'tokenscope', 'init');
    });
    test.afterAll(() => project.remove());

    test('toolbar, panel, matrix, blocks and a save work in dev', async ({ page }) => {
      const server = await startStorybook(project.root, project.node());
      try {
        await expectAllToWork(page, server.url);
        await expectSaveToShow(page, server.url, project.root);
      } finally {
        await server.stop();
      }
    });

    test('toolbar, panel, matrix and blocks work in a static build', async ({ page }) => {
      const build = runStorybook(['build', '--quiet'], project.root, project.node());
      expect(await build.exited, build.output()).toBe(0);
      const server = await serveSite(join(project.root, 'storybook-static'));
      try {
        await expectAllToWork(page, server.url);
      } finally {
        await server.close();
      }
    });
  });
}
