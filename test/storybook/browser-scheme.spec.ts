// A stylesheet that leaves light and dark to the browser, loaded by the preview and minified by Vite.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, type Locator, test } from '@playwright/test';
import { scratchProject } from '../support/scratch-storybook.ts';
import { serveSite } from '../support/serve-site.ts';
import { StorybookPage } from '../support/storybook-page.ts';
import { runStorybook } from '../support/storybook-process.ts';
import { TokensPanel } from '../support/tokens-panel.ts';

const SHEET = `
  :root { color-scheme: light; --ink: light-dark(#000080, #ffff00); --gap: 4px }
  @media (prefers-color-scheme: dark) { :root { --gap: 8px } }
  span { @media screen and (prefers-color-scheme: dark) { text-transform: uppercase } }`;
const STORIES = `
  import './tokens.css';
  import { Ink } from './Ink.jsx';
  export default { title: 'Sheet', component: Ink };
  export const Free = {};
  export const Matrix = { parameters: { tokenscope: { matrix: 'mode' } } };`;
const VALUES = {
  light: { color: 'rgb(0, 0, 128)', gap: '4px', transform: 'none' },
  dark: { color: 'rgb(255, 255, 0)', gap: '8px', transform: 'uppercase' },
};

async function expectTokens(within: Locator, { color, gap }) {
  await expect(within.getByText('Sample')).toHaveCSS('color', color);
  await expect(within.getByText('Sample')).toHaveCSS('padding', gap);
}

test('light-dark() and prefers-color-scheme follow the toolbar, whatever the browser prefers', async ({
  page,
}) => {
  const { root, write } = scratchProject('storybook-neighbours');
  write('tokens.css', SHEET);
  write('Sheet.stories.jsx', STORIES);
  const build = runStorybook(['build', '--quiet'], root);
  expect(await build.exited, build.output()).toBe(0);
  const server = await serveSite(join(root, 'storybook-static'));
  const storybook = new StorybookPage(page, server.url);
  const { preview } = storybook;
  try {
    for (const colorScheme of ['light', 'dark'] as const) {
      await page.emulateMedia({ colorScheme });
      await storybook.open('sheet--free');
      for (const mode of ['dark', 'light', 'system']) {
        const values = VALUES[mode] ?? VALUES[colorScheme];
        await storybook.choose({ mode });
        await expectTokens(storybook.root, values);
        await expect(preview.getByText('Plain')).toHaveCSS('text-transform', values.transform);
      }
      await storybook.open('sheet--matrix', `tokenscopeAxes.mode:${colorScheme}`);
      for (const [mode, values] of Object.entries(VALUES))
        await expectTokens(preview.getByRole('group', { name: `mode=${mode}` }), values);
    }

    const panel = new TokensPanel(storybook);
    await panel.open('sheet--free', 'tokenscopeAxes.mode:dark');
    await panel.edit('gap', '12px');
    await expectTokens(storybook.root, { ...VALUES.dark, gap: '12px' });
    await storybook.choose({ mode: 'light' });
    await expectTokens(storybook.root, VALUES.light);
  } finally {
    await server.close();
    rmSync(root, { recursive: true, force: true });
  }
});
