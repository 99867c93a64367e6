import { test as base, expect } from '@playwright/test';
import { pageErrors } from '../support/page-errors.ts';
import { type ScratchStorybook, startScratchStorybook } from '../support/scratch-storybook.ts';
import { StorybookPage } from '../support/storybook-page.ts';

let project: ScratchStorybook;

const test = base.extend<{ storybook: StorybookPage }>({
  storybook: ({ page }, provide) => provide(new StorybookPage(page, project.url)),
});

const color = (value: string) => ({ $type: 'color', $value: value });
const ink = (value: string) => ({ ink: color(value) });
const configure = (config: object) => project.write('tokenscope.config.json', config);
const sample = (storybook: StorybookPage) => storybook.preview.getByText('Sample', { exact: true });
const MODE = { contexts: { light: ink('#000000'), dark: ink('#ffffff') } };

/** Returns a check that fails if the preview has been loaded again since. */
async function markPage({ root }: StorybookPage) {
  await root.evaluate((html) => html.toggleAttribute('data-same-page', true));
  return () => expect(root).toHaveAttribute('data-same-page');
}

test.beforeAll(async () => {
  project = await startScratchStorybook('storybook-classic');
});
test.afterAll(() => project?.stop());
test.beforeEach(() => {
  project.write('tokens/ink.json', ink('#000080'));
  configure({ tokens: 'tokens' });
});

test('the page follows saved, new, deleted and broken token files', async ({ storybook }) => {
  await storybook.open('ink--free');
  const text = sample(storybook);
  await expect(text).toHaveCSS('color', 'rgb(0, 0, 128)');
  const expectSamePage = await markPage(storybook);

  project.write('tokens/ink.json', ink('#ff0000'));
  await expect(text).toHaveCSS('color', 'rgb(255, 0, 0)');

  project.write('tokens/more/paper.json', { paper: color('#00ff00') });
  await expect(text).toHaveCSS('background-color', 'rgb(0, 255, 0)');
  project.remove('tokens/more/paper.json');
  await expect(text).toHaveCSS('background-color', 'rgba(0, 0, 0, 0)');

  project.write('tokens/ink.json', '{\n  "ink": <b>\n}');
  const notice = storybook.preview.locator('tokenscope-notice details');
  await expect(notice).toContainText('tokens/ink.json:2:10');
  await expect(text).toHaveCSS('color', 'rgb(255, 0, 0)');
  await expect(storybook.button).toHaveAccessibleName(/1 error$/);
  await storybook.inMenu((menu) => expect(menu).toContainText('tokens/ink.json:2:10'));
  expect(project.output()).toContain('tokens/ink.json:2:10');

  project.write('tokens/ink.json', ink('#0000ff'));
  await expect(text).toHaveCSS('color', 'rgb(0, 0, 255)');
  await expect(notice).toHaveCount(0);
  await expect(storybook.button).toHaveAccessibleName('Theme: Tokens');
  await expectSamePage();

  await storybook.page.reload();
  await expect(text).toHaveCSS('color', 'rgb(0, 0, 255)');
});

test('the page follows what a token module imports', async ({ storybook }) => {
  project.write('theme/palette.js', "export const ink = '#110000';");
  project.write('theme/tokens.js', "import { ink } from './palette.js'; export default { ink };");
  configure({ tokens: 'theme/tokens.js' });
  await storybook.open('ink--free');
  await expect(sample(storybook)).toHaveCSS('color', 'rgb(17, 0, 0)');
  project.write('theme/palette.js', "export const ink = '#220000';");
  await expect(sample(storybook)).toHaveCSS('color', 'rgb(34, 0, 0)');
});

test('a docs page follows the config, a save and its own edits', async ({ storybook }) => {
  const failures = pageErrors(storybook.page);
  await storybook.open('tokens--docs');
  const table = storybook.preview.getByRole('table');
  await expect(table).toContainText('#000080');
  const expectSamePage = await markPage(storybook);

  configure({ axes: { mode: MODE } });
  await storybook.choose({ mode: 'dark' });
  await expect(table).toContainText('#ffffff');

  // The selected context goes away, and then the whole axis.
  configure({ axes: { mode: { contexts: { light: ink('#111111'), dim: ink('#999999') } } } });
  await expect(storybook.button).toHaveAccessibleName('Theme: light');
  await expect(table).toContainText('#111111');

  configure({ tokns: 'tokens' });
  await expect(storybook.preview.locator('tokenscope-notice details')).toContainText('tokns');
  await expect(table).toContainText('#111111');

  configure({ tokens: 'tokens', injectCss: false });
  await expect(table).toContainText('#000080');
  await expect(storybook.root).not.toHaveAttribute('data-token-mode');
  await expect(storybook.root).toHaveCSS('--ink', '');

  const page = `import { TokenTable } from 'tokenscope/blocks';\n\n# Edited\n\n<TokenTable type="color" searchable />\n`;
  project.write('Tokens.mdx', page);
  await expect(storybook.preview.getByRole('heading', { name: 'Edited' })).toBeVisible();
  await expectSamePage();
  expect(failures).toEqual([]);
});

test('blocks inside a story read that story’s theme, through reloads', async ({ storybook }) => {
  configure({ axes: { mode: MODE } });
  await storybook.open('table--docs');
  const table = (story: string) => storybook.preview.locator(`#story--table--${story} table`);
  await expect(table('dark')).toContainText('#ffffff');
  await expect(table('free')).toContainText('#000000');

  configure({ axes: { mode: { contexts: { day: ink('#111111'), dark: ink('#eeeeee') } } } });
  await expect(table('dark')).toContainText('#eeeeee');
  await expect(table('free')).toContainText('#111111');
});

test('odd names survive a copied URL, and a hidden axis stays put', async ({ storybook }) => {
  const names = ['v1.2', 'fern:night', 'größe', '100', '007'];
  const contexts = Object.fromEntries(names.map((name, index) => [name, ink(`#00000${index}`)]));
  configure({
    axes: {
      'my edition': { default: 'plain', contexts: { plain: ink('#ffffff'), ...contexts } },
      platform: { hidden: true, contexts: { web: {}, ios: {} } },
    },
  });
  await storybook.open('ink--free', 'tokenscopeAxes.platform:ios');
  await expect(storybook.root).toHaveAttribute('data-token-platform', 'web');
  await storybook.inMenu((menu) => expect(menu.getByRole('combobox')).toHaveCount(1));

  const links = [];
  for (const name of names) {
    const before = storybook.page.url();
    await storybook.choose({ 'my edition': name });
    await expect(storybook.page).not.toHaveURL(before);
    links.push(storybook.page.url());
  }
  for (const [index, link] of links.entries()) {
    await storybook.page.goto(link);
    await expect(sample(storybook)).toHaveCSS('color', `rgb(0, 0, ${index})`);
    await expect(storybook.button).toHaveAccessibleName(`Theme: ${names[index]}`);
  }
});

test('a misspelt pin fails its story and names the remedy', async ({ storybook }) => {
  configure({ axes: { mode: MODE } });
  await storybook.open('ink--free');
  await expect(storybook.button).toHaveAccessibleName('Theme: light');
  await storybook.navigate('ink--misspelt');
  await expect(storybook.preview.locator('#error-message')).toContainText('Did you mean "dark"?');
});

test('all seven example systems open', async ({ storybook }) => {
  test.slow();
  await storybook.open('tokens--docs');
  const systems = [
    'adobe-spectrum',
    'figma-sds',
    'github-primer',
    'ibm-carbon',
    'microsoft-fluent',
    'shopify-polaris',
    'apple-hig',
  ];
  for (const name of systems) {
    await test.step(name, async () => {
      // The prefix tells this system's rows from those of the one before.
      configure({ resolver: `dtcg-examples/${name}.resolver.json`, cssVarPrefix: name });
      const row = storybook.preview
        .getByRole('row')
        .filter({ hasText: `--${name}-` })
        .first();
      await expect(row).toContainText(/#[\da-f]{6}/);
      const [variable] = /--[\w-]+/.exec(await row.innerText());
      await expect(storybook.root).toHaveCSS(variable, /\S/);
      if (name !== 'apple-hig') await expect(storybook.button).not.toHaveAccessibleName(/error/);
    });
  }

  // Apple's has aliases to tokens that it does not define.
  await expect(storybook.button).toHaveAccessibleName(/\d+ errors$/);
  await storybook.inMenu((menu) =>
    expect(menu.getByRole('listitem').first()).toContainText(
      /apple-hig.*json:\d+:\d+.*does not exist/,
    ),
  );
  expect(project.output()).toMatch(/apple-hig\S*json:\d+:\d+/);
});
