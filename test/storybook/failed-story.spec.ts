import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { startScratchStorybook } from '../support/scratch-storybook.ts';
import { StorybookPage } from '../support/storybook-page.ts';
import { TokensPanel } from '../support/tokens-panel.ts';

const STORIES = `export default { title: 'Fragile' };
export const Throws = {
  render() {
    if (!document.documentElement.dataset.mended) throw new Error('Broken story');
    return 'Mended';
  },
};`;

test('a story that throws is not called free of tokens until it renders', async ({ page }) => {
  const project = await startScratchStorybook('storybook-usage', {
    prepare: (root) => writeFileSync(join(root, 'Fragile.stories.jsx'), STORIES),
  });
  try {
    const storybook = new StorybookPage(page, project.url);
    const panel = new TokensPanel(storybook);
    await page.clock.install();
    await panel.open('link--plain-link');
    await storybook.navigate('fragile--throws');
    await expect(storybook.preview.getByRole('heading', { name: 'Broken story' })).toBeVisible();
    await page.clock.runFor(2000);
    await expect(panel.root).toContainText('once it renders without an error');

    await storybook.root.evaluate((html) => (html.dataset.mended = 'yes'));
    await page.getByRole('button', { name: 'Reload story' }).click();
    await expect(storybook.preview.getByText('Mended', { exact: true })).toBeVisible();
    await expect(panel.root).toContainText('This story uses no tokens');
  } finally {
    await project.stop();
  }
});
