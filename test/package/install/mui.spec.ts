import { expect, test } from '@playwright/test';
import { startStorybook } from '../../support/scratch-storybook.ts';
import { StorybookPage } from '../../support/storybook-page.ts';
import { createProject } from './installed-project.ts';
import { writeRecipe } from './recipes.ts';

test("the docs' recipe lets the toolbar drive MUI", { tag: '@setups' }, async ({ page }) => {
  test.slow();
  const project = createProject('storybook', 'mui');
  writeRecipe(project.root, 'storybook.md', 'Themes held in JavaScript');
  let server;
  try {
    await project.install({
      ...Object.fromEntries(
        ['storybook', '@storybook/addon-docs', '@storybook/react-vite'].map((name) => [
          name,
          '10.6.10',
        ]),
      ),
      react: '19.3.1',
      'react-dom': '19.3.1',
      vite: '8.4.4',
      typescript: '5.9.3',
      '@mui/material': '9.6.0',
      '@emotion/react': '11.14.0',
      '@emotion/styled': '11',
    });
    server = await startStorybook(project.root);
    const storybook = new StorybookPage(page, server.url);
    const button = storybook.preview.getByRole('button', { name: 'Save' });
    await storybook.open('button--sample');
    await expect(button).toHaveCSS('background-color', 'rgb(0, 0, 128)');
    await storybook.choose({ mode: 'dark' });
    await expect(button).toHaveCSS('background-color', 'rgb(255, 255, 255)');
    // MUI works this one out from the theme.
    await expect(button).toHaveCSS('color', 'rgba(0, 0, 0, 0.87)');

    await storybook.navigate('button--matrix');
    await expect(button.first()).toHaveCSS('background-color', 'rgb(0, 0, 128)');
    await expect(button.nth(1)).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  } finally {
    await server?.stop();
    project.remove();
  }
});
