import { expect, test } from '@playwright/test';
import { tokenscope } from '../support/cli.ts';
import { type ScratchStorybook, startScratchStorybook } from '../support/scratch-storybook.ts';
import { StorybookPage } from '../support/storybook-page.ts';

let project: ScratchStorybook;
test.afterEach(() => project?.stop());
test.slow();

test('init in a fresh Storybook leads to a working explorer', async ({ page }) => {
  project = await startScratchStorybook('storybook-fresh', {
    prepare(root) {
      const { status, stderr } = tokenscope(root, ['init', '--template', 'themes']);
      expect(status, stderr).toBe(0);
      expect(stderr).not.toMatch(/by hand|install/i);
    },
  });
  const storybook = new StorybookPage(page, project.url);
  await storybook.open('design-tokens-explorer--docs');
  await storybook.preview.getByRole('searchbox').fill('color.background');
  const row = storybook.preview.locator('tr[data-key="color.background"]');
  await expect(row).toContainText('oklch(0.98 ');

  await storybook.choose({ mode: 'dark', accent: 'jade' });
  await expect(row).toContainText('oklch(0.18 ');
  await storybook.navigate('hello--plain');
  await expect(storybook.preview.getByText('Hello', { exact: true })).toHaveCSS(
    'color',
    /^oklch\(0\.94 /,
  );
});
