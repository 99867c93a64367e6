import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test as base, expect } from '@playwright/test';
import { computedStyles, differences } from '../support/computed-styles.ts';
import { type ScratchStorybook, startScratchStorybook } from '../support/scratch-storybook.ts';
import { StorybookPage } from '../support/storybook-page.ts';
import { TokensPanel } from '../support/tokens-panel.ts';

let project: ScratchStorybook;
let globals: string;

const test = base.extend<{ storybook: StorybookPage }>({
  storybook: ({ page }, provide) => provide(new StorybookPage(page, project.url)),
});
test.use({ viewport: { width: 1400, height: 900 } });

const DARK = 'tokenscopeAxes.mode:dark';
const [DAY, NIGHT] = ['rgb(255, 238, 204)', 'rgb(51, 34, 0)'];
const cellOf = ({ preview }: StorybookPage, mode: string) =>
  preview.getByRole('group', { name: `mode=${mode}` });

test.beforeAll(async () => {
  project = await startScratchStorybook('storybook-shadcn');
  globals = readFileSync(join(project.root, 'globals.css'), 'utf8');
});
test.afterAll(() => project?.stop());

test('each colour is listed once, and radii go by their size', async ({ storybook }) => {
  await storybook.open('tokens--docs');
  const table = storybook.preview.getByRole('table');
  await expect(table.getByRole('row')).toHaveCount(1 + 6);
  await expect(table).not.toContainText('color-');
  await expect(storybook.preview.locator('[data-tokenscope-block=DimensionScale]')).toContainText(
    /radius-sm.*\b6px.*radius-md.*\b8px.*radius-lg.*10px.*radius-xl.*14px/s,
  );
});

test('the panel edits a mapped colour, and says why a radius must go through its base', async ({
  storybook,
}) => {
  const panel = new TokensPanel(storybook);
  const button = storybook.preview.getByRole('button', { name: 'Save' });
  await panel.open('page--all');
  await expect(panel.row('primary')).toBeVisible();
  await expect(panel.row('primary')).not.toContainText('primitive');
  await panel.edit('primary', '#005028');
  await expect(button).toHaveCSS('background-color', 'rgb(0, 80, 40)');

  await panel.root.getByText('All tokens').click();
  await expect(panel.row('ring')).toBeVisible();
  await expect(panel.row('color-ring')).toHaveCount(0);
  await panel.row('radius-md').getByRole('button').first().click();
  await expect(panel.row('radius-md')).toContainText('To change them, edit radius.');
  await panel.edit('radius', '20px');
  await expect(button).toHaveCSS('border-radius', '18px');
});

test('a light cell on a dark page is the story as a light page has it', async ({ storybook }) => {
  const sample = storybook.preview.locator('[data-sample]');
  await storybook.open('page--all');
  await expect(sample.getByText('Note')).toHaveCSS('background-color', DAY);
  // Its size and colours, not where it lies.
  const alone = await computedStyles(sample);

  await storybook.open('page--matrix', DARK);
  await expect(storybook.root).toHaveClass('dark');
  const [light, dark] = [cellOf(storybook, 'light'), cellOf(storybook, 'dark')];
  await expect(dark.getByText('Note')).toHaveCSS('background-color', NIGHT);
  await expect(light).toHaveCSS('background-color', 'rgb(255, 253, 248)');
  expect(
    differences(await computedStyles(light.locator('[data-sample]')), alone).filter(
      (line) => !line.includes('color-scheme'),
    ),
  ).toEqual([]);

  await light.getByRole('button').hover();
  await expect(light.getByRole('button')).toHaveCSS('background-color', 'rgb(29, 63, 191)');
  await dark.getByRole('button').hover();
  await expect(dark.getByRole('button')).toHaveCSS('background-color', 'rgb(255, 0, 255)');
  await expect(storybook.preview.locator('tokenscope-notice')).toHaveCount(0);
});

test('the cells of a centred matrix hold their content, side by side', async ({ storybook }) => {
  await storybook.open('page--matrix');
  const [light, dark] = await Promise.all(
    ['light', 'dark'].map((mode) => cellOf(storybook, mode).boundingBox()),
  );
  const content = await cellOf(storybook, 'light').locator('[data-sample]').boundingBox();
  expect(content.x + content.width).toBeLessThan(light.x + light.width);
  expect(dark.x).toBeGreaterThan(light.x + light.width);
  expect(dark.y).toBe(light.y);
});

test('a light story on a dark docs page gets no dark utilities', async ({ storybook }) => {
  await storybook.open('page--docs', DARK);
  const noteOf = (story: string) =>
    storybook.preview.locator(`#story--page--${story}`).getByText('Note');
  await expect(noteOf('all')).toHaveCSS('background-color', NIGHT);
  await expect(noteOf('light')).toHaveCSS('background-color', DAY);
  await expect(noteOf('light')).toHaveCSS('color', 'rgb(32, 26, 16)');
});

for (const variant of ['', '@custom-variant dark (html.dark &);']) {
  test(`with the dark variant "${variant}", the line that it gives mends the matrix`, async ({
    storybook,
  }) => {
    const withVariant = (line: string) =>
      project.write('globals.css', globals.replace(/@custom-variant.*/, line));
    withVariant(variant);
    await storybook.open('page--matrix');
    const notice = storybook.preview.locator('tokenscope-notice code');
    await expect(notice).toContainText('@custom-variant dark');
    const note = cellOf(storybook, 'dark').getByText('Note');
    await expect(note).toHaveCSS('background-color', DAY);

    withVariant(await notice.innerText());
    await expect(note).toHaveCSS('background-color', NIGHT);
    await expect(notice).toHaveCount(0);
    await storybook.choose({ mode: 'dark' });
    await expect(cellOf(storybook, 'light').getByText('Note')).toHaveCSS('background-color', DAY);
  });
}

test("a cell has the app's overrides and negated variants, as a page in its theme has", async ({
  storybook,
}) => {
  const app = `
    :root { --primary: #ff0000; --own: var(--primary); --gap: 1px; font-size: 20px }
    html.dark { --primary: #00ff00 }
    body { --gap: 7px }
    @source inline("not-dark:uppercase");
    [data-sample] { outline-color: var(--own); gap: var(--gap) }`;
  project.write('globals.css', globals + app);
  for (const page of ['', DARK]) {
    await storybook.open('page--matrix', page);
    for (const [mode, color, transform] of [
      ['light', 'rgb(255, 0, 0)', 'uppercase'],
      ['dark', 'rgb(0, 255, 0)', 'none'],
    ]) {
      const sample = cellOf(storybook, mode).locator('[data-sample]');
      await expect(sample.getByRole('button')).toHaveCSS('background-color', color);
      await expect(sample).toHaveCSS('outline-color', color);
      await expect(sample).toHaveCSS('gap', '7px');
      await sample.evaluate((element) => element.classList.add('not-dark:uppercase'));
      await expect(sample).toHaveCSS('text-transform', transform);
    }
  }
});
