import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test as base, expect, type Locator } from '@playwright/test';
import { wcagContrast } from 'culori';
import { type ScratchStorybook, startScratchStorybook } from '../support/scratch-storybook.ts';
import { StorybookPage } from '../support/storybook-page.ts';
import { TokensPanel } from '../support/tokens-panel.ts';

const NAVY = 'rgb(0, 0, 128)';
const YELLOW = 'rgb(255, 255, 0)';

let project: ScratchStorybook;
let composed: ScratchStorybook;

const test = base.extend<{ storybook: StorybookPage }>({
  storybook: ({ page }, provide) => provide(new StorybookPage(page, project.url)),
});
test.use({ viewport: { width: 1400, height: 1200 } });

test.beforeAll(async () => {
  composed = await startScratchStorybook('storybook-html');
  const refs = { other: { title: 'Other', url: composed.url.replace(/\/$/, '') } };
  project = await startScratchStorybook('storybook-neighbours', {
    prepare: (root) => writeFileSync(join(root, 'refs.json'), JSON.stringify(refs)),
  });
});
test.afterAll(() => Promise.all([project?.stop(), composed?.stop()]));

/** The colours of an element's text, and of the nearest background behind it. */
const colorsOf = (text: Locator) =>
  text.evaluate((element) => {
    let behind = element;
    const backgroundOf = (one: Element) => getComputedStyle(one).backgroundColor;
    while (backgroundOf(behind) === 'rgba(0, 0, 0, 0)') behind = behind.parentElement;
    return [getComputedStyle(element).color, backgroundOf(behind)] as const;
  });

for (const docs of ['light', 'dark', 'ink']) {
  test(`a story is readable in each theme on the docs page "${docs}"`, async ({ storybook }) => {
    await storybook.open(`${docs}--docs`);
    const story = storybook.preview.locator('.sb-story').first();
    for (const [mode, ink] of [
      ['dark', YELLOW],
      ['light', NAVY],
    ]) {
      await storybook.choose({ mode });
      await expect(story.getByText('Sample')).toHaveCSS('color', ink);
      for (const text of ['Sample', 'Plain'])
        await expect
          .poll(async () => wcagContrast(...(await colorsOf(story.getByText(text)))))
          .toBeGreaterThan(7);
    }
  });
}

test('listed before addon-docs, it still darkens a page and leaves it mounted', async ({
  storybook,
}) => {
  for (const page of ['notes--docs', 'ink--docs']) {
    await storybook.open(page);
    const heading = storybook.preview.getByRole('heading', { level: 1 }).filter({ visible: true });
    await heading.evaluate((element) => element.toggleAttribute('data-same', true));
    await storybook.choose({ mode: 'dark' });
    await expect
      .poll(async () => wcagContrast((await colorsOf(heading))[1], 'white'))
      .toBeGreaterThan(10);
    await expect(heading).toHaveAttribute('data-same');
  }
});

test('a story in a frame of its own follows the toolbar and a save', async ({ storybook }) => {
  await storybook.open('ink--docs', 'tokenscopeAxes.mode:dark');
  const frame = storybook.preview.frameLocator('#iframe--ink--framed');
  const inline = storybook.preview.getByText('Sample').first();
  await expect(frame.getByText('Sample')).toHaveCSS('color', YELLOW);
  await expect(frame.getByText('Plain')).toHaveCSS('color', 'rgb(255, 255, 255)');
  // What the frame says of its own globals is not the page's.
  await expect(inline).toHaveCSS('color', YELLOW);

  await storybook.choose({ mode: 'light' });
  await expect(frame.getByText('Sample')).toHaveCSS('color', NAVY);
  await expect(frame.getByRole('status')).toHaveText('light');
  await expect(inline).toHaveCSS('color', NAVY);

  project.write('tokens.css', ':root { --ink: #000080; --gap: 9px } .dark { --ink: #ffff00 }');
  await expect(frame.getByText('Sample')).toHaveCSS('padding', '9px');
});

test('a composed Storybook and the panel leave each other alone', async ({ storybook, page }) => {
  const panel = new TokensPanel(storybook);
  await panel.open('ink--free');
  await panel.edit('ink', '#005028');

  await page.locator('#other_ink').click();
  await expect(page).toHaveURL(/other_ink--/);
  const other = page.frameLocator('#storybook-ref-other').getByText('Sample', { exact: true });
  await expect(other).toHaveCSS('color', NAVY);
  await expect(page.getByText('This story is from another Storybook')).toBeVisible();
  await expect(storybook.button).toHaveCount(0);
  await page.locator('#other_ink--dark').click();
  await expect(other).toHaveCSS('color', YELLOW);

  await page.locator('#ink--free').click();
  await expect(storybook.button).toHaveAccessibleName('Theme: light');
  await expect(panel.row('gap')).toBeVisible();
  await expect(panel.row('ink')).toContainText('#005028');
  await expect(storybook.preview.getByText('Sample')).toHaveCSS('color', 'rgb(0, 80, 40)');
});

test('it says what to remove when addon-themes sets the same class', async ({ storybook }) => {
  await storybook.open('ink--free');
  await storybook.choose({ mode: 'dark' });
  await storybook.choose({ mode: 'light' });
  await expect(storybook.button).toHaveAccessibleName('Theme: light');

  await storybook.navigate('ink--rival');
  await expect(storybook.button).toHaveAccessibleName(/set-up needs attention/);
  await storybook.inMenu((menu) =>
    expect(menu).toContainText(/the class "dark".*remove its withThemeByClassName/),
  );
});

test("the toolbar shows the config's labels and descriptions", async ({ storybook }) => {
  const mode = { labels: { dark: 'Night' }, descriptions: { dark: 'Easy on the eyes' } };
  project.write('tokenscope.config.json', { tokens: 'tokens.css', axes: { mode } });
  await storybook.open('ink--free');
  await storybook.choose({ mode: 'dark' });
  await expect(storybook.button).toHaveText('Night');
  await storybook.inMenu(async (menu) => {
    await expect(menu.getByRole('option')).toHaveText(['light', 'Night']);
    await expect(menu.getByRole('combobox')).toHaveAccessibleDescription('Easy on the eyes');
  });
});

test("a story keeps its page's background where dark leaves the text dark", async ({
  storybook,
}) => {
  const css = `:root { --ink: #000080; --paper: #fffff0; --gap: 4px } .dark { --gap: 8px }
    body { color: var(--ink); background: var(--paper) }`;
  project.write('tokens.css', css);
  await storybook.open('ink--docs', 'tokenscopeAxes.mode:dark');
  const text = storybook.preview.locator('.sb-story').first().getByText('Plain');
  await expect.poll(() => colorsOf(text)).toEqual([NAVY, 'rgb(255, 255, 240)']);
});

test('a stylesheet that has its themes on the body follows the toolbar', async ({ storybook }) => {
  const css = 'body { --ink: #000080 } body.dark { --ink: #ffff00 }';
  project.write('tokens.css', css);
  await storybook.open('ink--free');
  await storybook.root.evaluate(
    (html, textContent) =>
      html.ownerDocument.head.append(
        Object.assign(document.createElement('style'), { textContent }),
      ),
    css,
  );
  await storybook.choose({ mode: 'dark' });
  const sample = storybook.preview.getByText('Sample');
  await expect(sample).toHaveCSS('color', YELLOW);

  await storybook.page.getByRole('tab', { name: 'Tokens' }).click();
  await new TokensPanel(storybook).edit('ink', '#005028');
  await expect(sample).toHaveCSS('color', 'rgb(0, 80, 40)');
  await storybook.choose({ mode: 'light' });
  await expect(sample).toHaveCSS('color', NAVY);
});
