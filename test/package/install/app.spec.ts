import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { serveSite } from '../../support/serve-site.ts';
import { consoleErrors } from './console-errors.ts';
import { createProject, type InstalledProject } from './installed-project.ts';

const APPS = [
  { entry: 'runtime', packages: {}, absent: /storybook|^(react|vue|@angular)$/ },
  {
    entry: 'react',
    packages: { react: '19.3.1', 'react-dom': '19.3.1' },
    absent: /storybook|^(vue|@angular)$/,
  },
];

let project: InstalledProject;
test.afterEach(() => project.remove());

for (const { entry, packages, absent } of APPS) {
  test(`an app on tokenscope/${entry} needs no Storybook`, async ({ page }) => {
    project = createProject('tokens', 'app', `app-${entry}`);
    await project.install({ vite: '8.4.4', ...packages });
    const installed = readdirSync(join(project.root, 'node_modules'));
    expect(installed.filter((name) => absent.test(name))).toEqual([]);

    await project.npm('exec', '--no', '--', 'vite', 'build');
    const server = await serveSite(join(project.root, 'dist'));
    try {
      const errors = consoleErrors(page);
      const button = page.getByRole('button');
      await page.goto(server.url);
      await expect(button).toHaveCSS('color', 'rgb(0, 0, 128)');
      await button.click();
      await expect(button).toHaveCSS('color', 'rgb(255, 255, 0)');
      expect(errors).toEqual([]);
    } finally {
      await server.close();
    }
  });
}
