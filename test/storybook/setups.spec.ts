import { expect, test } from '@playwright/test';
import { type ScratchStorybook, startScratchStorybook } from '../support/scratch-storybook.ts';
import { StorybookPage } from '../support/storybook-page.ts';

const NAVY = 'rgb(0, 0, 128)';
const YELLOW = 'rgb(255, 255, 0)';

let project: ScratchStorybook;
test.afterEach(() => project?.stop());
test.slow();

test('CSF Next gets one decorator, and advice when the addon is left out', async ({ page }) => {
  project = await startScratchStorybook('storybook-csf-next');
  const storybook = new StorybookPage(page, project.url);
  const text = storybook.preview.getByText('Sample', { exact: true });

  await storybook.open('ink--dark');
  await expect(text).toHaveCSS('color', YELLOW);
  await expect(storybook.preview.locator('#storybook-root [data-ds-theme]')).toHaveCount(1);
  await storybook.navigate('ink--free');
  await expect(text).toHaveCSS('color', NAVY);
  await storybook.choose({ mode: 'dark' });
  await expect(text).toHaveCSS('color', YELLOW);

  project.write(
    '.storybook/preview.ts',
    `import { definePreview } from '@storybook/react-vite';
    export default definePreview({ addons: [] });`,
  );
  await expect(storybook.button).toHaveAccessibleName('Theme: Set-up needed');
  await storybook.inMenu((menu) => expect(menu).toContainText('addons: [tokenscope()]'));
});

test('a project without React or addon-docs is themed through its canvas', async ({ page }) => {
  const without = ['react', 'react-dom', '@storybook/addon-docs'];
  project = await startScratchStorybook('storybook-html', { without });
  const storybook = new StorybookPage(page, project.url);
  const text = storybook.preview.getByText('Sample', { exact: true });
  const canvas = storybook.preview.locator('#storybook-root');

  await storybook.open('ink--dark');
  await expect(text).toHaveCSS('color', YELLOW);
  await expect(canvas).toHaveClass('dark');

  await storybook.navigate('ink--free');
  await expect(text).toHaveCSS('color', NAVY);
  await expect(canvas).toHaveClass('light');
  await storybook.choose({ mode: 'dark' });
  await expect(text).toHaveCSS('color', YELLOW);
  await expect(canvas).toHaveAttribute('data-mode', 'dark');

  await storybook.navigate('ink--matrix');
  const inCell = (mode: string) =>
    storybook.preview.getByRole('group', { name: `mode=${mode}` }).getByText('Sample');
  await expect(inCell('light')).toHaveCSS('color', NAVY);
  await expect(inCell('dark')).toHaveCSS('color', YELLOW);

  await storybook.navigate('ink--misspelt');
  await expect(storybook.preview.locator('#error-message')).toContainText('Did you mean "mode"?');

  await storybook.navigate('ink--off');
  await expect(text).toHaveCSS('color', NAVY);
  await expect(storybook.preview.locator('[data-mode], [data-ds-theme], .dark')).toHaveCount(0);
  await expect(storybook.button).toHaveAccessibleName('Theme: Off, disabled by this story');
});
