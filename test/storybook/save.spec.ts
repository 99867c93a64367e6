import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { startScratchStorybook } from '../support/scratch-storybook.ts';
import { StorybookPage } from '../support/storybook-page.ts';
import { TokensPanel } from '../support/tokens-panel.ts';

const DARK = '{\n  "$type": "color",\n  "ink": { "$value": "#eeeeee" }\n}\n';
const FILES = {
  'dark.json': DARK,
  'more.js': "export default { shadow: { $type: 'color', $value: '#000000' } };",
  'tokenscope.config.json': JSON.stringify({
    tokens: ['tokens.json', 'more.js'],
    axes: { mode: { contexts: { light: [], dark: 'dark.json' } } },
  }),
};

test('an edit is limited, reviewed, saved without a flicker, and undone', async ({ page }) => {
  const project = await startScratchStorybook('storybook-usage', {
    prepare(root) {
      for (const [name, content] of Object.entries(FILES)) writeFileSync(join(root, name), content);
    },
  });
  const text = (name) => readFileSync(join(project.root, name), 'utf8');
  try {
    const storybook = new StorybookPage(page, project.url);
    const panel = new TokensPanel(storybook);
    const link = storybook.preview.getByText('A link');
    const review = panel.root.getByRole('region', { name: 'Save' });
    const applies = panel.row('accent').getByRole('combobox', { name: 'Applies' });
    await panel.open('link--plain-link', 'tokenscopeAxes.mode:dark');

    await panel.edit('accent', '#005028');
    await applies.selectOption('Only in mode=dark');
    await storybook.choose({ mode: 'light' });
    await expect(link).toHaveCSS('color', 'rgb(0, 85, 255)');
    await storybook.choose({ mode: 'dark' });
    await expect(link).toHaveCSS('color', 'rgb(0, 80, 40)');

    await panel.button('Save to files').click();
    await expect(review.locator('ins').last()).toHaveText('  "accent": { "$value": "#005028" }');
    expect(text('dark.json')).toBe(DARK);
    await link.evaluate((element) => {
      window.seen = new Set();
      const look = () =>
        window.seen.add(getComputedStyle(element).color) && requestAnimationFrame(look);
      look();
    });
    await review.getByRole('button', { name: 'Write' }).click();
    await expect(review).toContainText('Saved to dark.json.');
    expect(text('dark.json')).toBe(
      DARK.replace(' }\n', ' },\n  "accent": { "$value": "#005028" }\n'),
    );
    await expect(panel.button('Save to files')).toBeDisabled();
    await expect(panel.row('accent')).not.toContainText('edited');
    expect(await link.evaluate(() => [...window.seen])).toEqual(['rgb(0, 80, 40)']);

    await review.getByRole('button', { name: 'Undo the save' }).click();
    await expect(panel.row('accent')).toContainText('edited');
    expect(text('dark.json')).toBe(DARK);
    await panel.button('Reset all').click();

    await applies.selectOption('To blue, which it points to');
    await expect(panel.row('accent')).toContainText('1 token follows.');
    await panel.edit('accent', '#aa0000');
    await panel.root.getByText('All tokens').click();
    await panel.edit('shadow', '#222222');
    await panel.button('Save to files').click();
    await expect(review).toContainText('more.js is a module');
    await expect(review.getByRole('button', { name: 'Download DTCG' })).toBeVisible();
    await review.getByRole('button', { name: 'Write' }).click();
    await expect(panel.root.getByText('Edits (1)')).toBeVisible();
    expect(JSON.parse(text('tokens.json')).blue.$value).toBe('#aa0000');

    await page.goto(`${project.url}?path=/docs/usage--docs&token=blue`);
    const open = storybook.preview.getByRole('button', { name: 'Open tokens.json in the editor' });
    // The request is caught before it leaves the page, so that no editor starts.
    const asked = open.evaluate(
      (button) =>
        new Promise((resolve) => {
          window.__STORYBOOK_ADDONS_CHANNEL__.emit = (event, place) =>
            event === 'openInEditorRequest' && resolve(place);
          button.click();
        }),
    );
    const line =
      text('tokens.json')
        .split('\n')
        .findIndex((one) => one.includes('"blue"')) + 1;
    expect(await asked).toMatchObject({ file: `${project.root}/tokens.json`, line });
  } finally {
    await project.stop();
  }
});

test('a saved Sass value stays on the page while the bundler compiles it', async ({ page }) => {
  const project = await startScratchStorybook('storybook-usage', {
    prepare(root) {
      const write = (name, content) => writeFileSync(join(root, name), content);
      write('theme.scss', ':root { --accent: #0055ff; }\n');
      write('tokenscope.config.json', '{ "tokens": "theme.scss" }');
      // It stands for a compilation that has not caught up yet.
      write('global.css', ':root { --accent: #0055ff; }\n');
    },
  });
  try {
    const storybook = new StorybookPage(page, project.url);
    const panel = new TokensPanel(storybook);
    const link = storybook.preview.getByText('A link');
    await panel.open('link--plain-link');
    await panel.edit('accent', '#005028');
    await panel.button('Save to files').click();
    await panel.button('Write').click();
    await expect(panel.row('accent')).not.toContainText('edited');
    await expect(link).toHaveCSS('color', 'rgb(0, 80, 40)');
  } finally {
    await project.stop();
  }
});
