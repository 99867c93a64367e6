import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { statusWaiter } from '../support/page-errors.ts';
import { scratchProject, startScratchStorybook } from '../support/scratch-storybook.ts';
import { serveSite } from '../support/serve-site.ts';
import { StorybookPage } from '../support/storybook-page.ts';
import { runStorybook } from '../support/storybook-process.ts';
import { TokensPanel } from '../support/tokens-panel.ts';

const inSidebar = (page, id) => page.locator(`#storybook-explorer-tree [data-item-id="${id}"]`);

/** What a reader can do in dev and in a static build alike. Gives the detail of `blue`. */
async function expectUsage(page, url) {
  const storybook = new StorybookPage(page, url);
  const { preview } = storybook;
  const requests = [];
  page.on('request', (request) => request.url().includes('-usage.json') && requests.push(request));

  const expectStatus = statusWaiter(page);

  const panel = new TokensPanel(storybook);
  await panel.open('link--plain-link');
  await expect(panel.row('accent')).toBeVisible();
  expect(requests).toEqual([]);

  const mark = inSidebar(page, 'link--plain-link').getByRole('button', { name: /status/i });
  await panel.edit('accent', '#005028');
  await expectStatus(mark);
  await storybook.navigate('tag--plain-tag');
  await expect(inSidebar(page, 'tag--plain-tag')).toBeVisible();
  await expect(
    inSidebar(page, 'tag--plain-tag').getByRole('button', { name: /status/i }),
  ).toHaveCount(0);
  await page.getByRole('button', { name: '1 token edit' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Reset all' }).click();
  await expect(mark).toHaveCount(0);

  await storybook.navigate('usage--docs');
  const rows = preview.locator('.tks-usage-name');
  await expect(rows).toHaveText(['blue', 'accent', 'ink', 'rose']);
  await preview.getByRole('button', { name: '1 use' }).nth(2).click();
  await expect(preview.getByText('Global styles use it')).toBeVisible();
  await preview.getByRole('button', { name: 'Unused' }).click();
  await expect(rows).toHaveText(['idle']);
  await preview.getByRole('button', { name: 'Most used' }).click();

  await preview.getByRole('button', { name: 'blue', exact: true }).click();
  const detail = preview.getByRole('group', { name: 'Used in' });
  await expect(detail.getByRole('listitem')).toHaveText([
    /ui\/link.css:2via accent/,
    /Plain Linkvia accent/,
  ]);
  await detail.getByRole('button', { name: 'Show only these in the sidebar' }).click();
  await expect(inSidebar(page, 'tag')).toHaveCount(0);
  await expect(inSidebar(page, 'link')).toBeVisible();
  await page.getByRole('button', { name: 'Show all stories' }).click();
  await expect(inSidebar(page, 'tag')).toBeVisible();
  return { detail, storybook, panel };
}

test('in dev, usage follows saves and leads to stories', async ({ page }) => {
  const project = await startScratchStorybook('storybook-usage');
  try {
    const { detail, panel } = await expectUsage(page, project.url);
    await expect(
      detail.getByRole('button', { name: 'Open ui/link.css:2 in the editor' }),
    ).toBeVisible();
    project.write('ui/extra.css', 'a { color: var(--blue) }');
    await expect(detail.getByRole('listitem').first()).toHaveText('ui/extra.css:1');
    await detail.getByRole('link', { name: 'Link: Plain Link' }).click();
    await expect(page).toHaveURL(/story\/link--plain-link/);

    await panel.root.getByText('All tokens').click();
    await panel.edit('gap', '8px');
    await expect(page.getByText('Sass puts the value of $gap into the CSS')).toBeVisible();
  } finally {
    await project.stop();
  }
});

test('a static build has usage with no source text or absolute path, unless it is left out', async ({
  page,
}) => {
  const { root, write } = scratchProject('storybook-usage');
  const build = async () => {
    const run = runStorybook(['build', '--quiet'], root);
    expect(await run.exited, run.output()).toBe(0);
    return readFileSync(join(root, 'storybook-static/tokenscope-usage.json'), 'utf8');
  };
  write('broken.js', 'const secretName = <secretTag>');
  const report = await build();
  expect(report).toContain('broken.js');
  expect(report).not.toMatch(new RegExp(`secret|var\\(|${root}`));
  const server = await serveSite(join(root, 'storybook-static'));
  try {
    const { detail, storybook, panel } = await expectUsage(page, server.url);
    await expect(detail.getByRole('link', { name: 'ui/link.css:2' })).toHaveAttribute(
      'href',
      'https://example.com/ui/link.css#L2',
    );
    write('tokenscope.config.json', { tokens: 'tokens.json', usage: { inStaticBuild: false } });
    expect(await build()).toBe('null');
    await page.reload();
    await expect(storybook.preview.getByText('Usage is left out here')).toBeVisible();
    await panel.open('link--plain-link');
    await expect(panel.button('Save to files')).toHaveCount(0);
  } finally {
    await server.close();
    rmSync(root, { recursive: true, force: true });
  }
});
