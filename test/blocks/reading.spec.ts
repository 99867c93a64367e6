import { expect } from '@playwright/test';
import { FileLoader, load as loadProject } from '../../src/sources/index.ts';
import { showBlocks } from '../support/show-block.ts';
import { load, rowOf, test } from './page/stage.ts';

async function dataOf(tokens) {
  const { system, explain } = await loadProject({ tokens }, new FileLoader(process.cwd()));
  return { ...system.data, explanation: explain() };
}

test('the Diagnostics block says how the files were read, unless it is filtered', async ({
  page,
}) => {
  await load(page, await dataOf('test/fixtures/css/channels.css'));
  await showBlocks(page, ['Diagnostics'], ['Diagnostics', { severity: 'error' }]);
  const reading = page.getByRole('region', { name: 'How the files were read' });
  await expect(reading).toHaveCount(1);
  await expect(reading).toContainText('mode: light (default), dark');
  await expect(reading).toContainText('Rules for .dark set the tokens.');
  await reading.getByRole('button', { name: 'Files and config' }).click();
  await expect(reading.getByRole('list', { name: 'Read' })).toContainText('channels.css');
  await expect(reading).toContainText("css: { axes: { mode: ['.dark'] } }");
});

test('a token that @property registers has its badge', async ({ page }) => {
  await load(page, await dataOf('test/fixtures/css/registered.css'));
  await showBlocks(page, ['TokenTable']);
  await expect(rowOf(page, 'glow').getByText('@property')).toHaveAttribute(
    'title',
    /<color>.*false.*red/s,
  );
  await expect(rowOf(page, 'any').getByText('@property')).toBeVisible();
  await expect(rowOf(page, 'gap').getByText('@property')).toHaveCount(0);
});
