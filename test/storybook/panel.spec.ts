import { createRequire } from 'node:module';
import { WATCH_EVENT } from '../../src/addon/protocol/inspector.ts';
import { storageKey, writeStored } from '../../src/editor/stored-edits.ts';
import { loadTokens } from '../../src/node.ts';
import { expect, test as base } from '../support/demo.ts';
import { StorybookPage } from '../support/storybook-page.ts';
import { REPOSITORY } from '../support/storybook-process.ts';
import { TokensPanel } from '../support/tokens-panel.ts';

const PRIMARY = 'components-button--primary';
const FILL = 'button.primary.background';
const GREEN = 'rgb(0, 80, 40)';
const NAVY = 'rgb(0, 0, 128)';

const test = base.extend<{ panel: TokensPanel }>({
  panel: ({ storybook }, provide) => provide(new TokensPanel(storybook)),
});
test.use({ viewport: { width: 1280, height: 900 } });

const buttonOf = ({ preview }: StorybookPage) => preview.getByRole('button', { name: 'Publish' });
const expectFill = (storybook: StorybookPage, color: string) =>
  expect(buttonOf(storybook)).toHaveCSS('background-color', color);
const fillOf = (storybook: StorybookPage) =>
  buttonOf(storybook).evaluate((button) => getComputedStyle(button).backgroundColor);

test('the button lists its own tokens and no others', async ({ panel, storybook }) => {
  await panel.open(PRIMARY);
  // From Button.css: the base rule, the primary variant, and their hover, active and focus rules.
  await expect(
    panel.root.getByRole('list', { name: 'Tokens in this story' }).getByRole('listitem'),
  ).toHaveCount(14);
  for (const path of [
    'border.focus',
    FILL,
    'button.primary.hover',
    'button.primary.text',
    'control.height',
    'control.padding',
    'radius.control',
    'shadow.control',
    'shadow.sunken',
    'space.2',
    'stroke.width.control',
    'stroke.width.thick',
    'text.label',
    'transition.control',
  ]) {
    await expect(panel.row(path)).toBeVisible();
  }
  await expect(panel.row('button.primary.hover')).toContainText(':hover');

  const canvas = () => storybook.root.screenshot();
  const plain = await canvas();
  await panel.row(FILL).hover();
  await expect.poll(canvas).not.toEqual(plain);
  await panel.button('Edits').hover();
  await expect.poll(canvas).toEqual(plain);

  await buttonOf(storybook).evaluate((button) => {
    button.setAttribute('style', 'margin: var(--control-paddin); caret-color: #ffffff');
  });
  await expect(panel.row('--control-paddin')).toContainText('Did you mean --control-padding?');
  await expect(panel.row('#ffffff')).toContainText('Same as');
});

test('an edit is undone, redone, reloaded, saved and loaded', async ({
  panel,
  storybook,
  page,
}) => {
  await panel.open(PRIMARY);
  const original = await fillOf(storybook);
  await panel.edit(FILL, '#005028');
  await expectFill(storybook, GREEN);

  await panel.button('Undo').click();
  await expectFill(storybook, original);
  await panel.button('Redo').click();
  await expectFill(storybook, GREEN);
  for (const redo of ['Control+Shift+Z', 'Control+y', 'Meta+Shift+Z']) {
    await page.keyboard.press('Control+z');
    await expectFill(storybook, original);
    await page.keyboard.press(redo);
    await expectFill(storybook, GREEN);
  }

  await panel.inMenu('Saved sets', async (menu) => {
    await menu.getByRole('textbox').fill('Forest');
    await page.keyboard.press('Enter');
  });
  await panel.open(PRIMARY);
  await expectFill(storybook, GREEN);

  await panel.button('Edits (1)').click();
  await panel.button(`Reset ${FILL}`).click();
  await expectFill(storybook, original);
  // The pressed button has gone, and the keys still work.
  await expect(panel.root).toBeFocused();
  await page.keyboard.press('Control+z');
  await expectFill(storybook, GREEN);
  await panel.button('Reset all').click();
  await expectFill(storybook, original);

  await panel.inMenu('Saved sets', async (menu) => {
    await menu.getByRole('button', { name: 'Load Forest' }).click();
    await expectFill(storybook, GREEN);
    await menu.getByRole('button', { name: 'Delete Forest' }).click();
    await menu.getByRole('button', { name: 'Really delete Forest' }).click();
    await expect(menu.getByRole('listitem')).toHaveCount(0);
  });
});

test('a button that goes when pressed passes the focus on before the next frame', async ({
  panel,
  page,
}) => {
  await panel.open(PRIMARY);
  await panel.edit(FILL, '#005028');
  await panel.button('Edits (1)').click();
  // On a busy machine, the next key comes before the next frame.
  await page.evaluate(() => (window.requestAnimationFrame = () => 0));

  await panel.button(`Reset ${FILL}`).click();
  await page.keyboard.press('Control+z');
  await expect(panel.button('Edits (1)')).toBeVisible();

  await panel.inMenu('Saved sets', async (menu) => {
    await menu.getByRole('textbox').fill('Forest');
    await page.keyboard.press('Enter');
    await menu.getByRole('button', { name: 'Delete Forest' }).click();
    await menu.getByRole('button', { name: 'Really delete Forest' }).click();
    await expect(menu.getByRole('textbox')).toBeFocused();
  });
});

test('a link brings the theme and edits, and asks before replacing any', async ({
  panel,
  browser,
  demo,
}) => {
  await panel.open(PRIMARY, 'tokenscopeAxes.mode:dark');
  await panel.edit(FILL, '#005028');
  const link = await panel.inMenu('Share', async (menu) => {
    await menu.getByRole('button', { name: 'Copy link' }).click();
    return menu.getByRole('textbox', { name: 'Link' }).inputValue();
  });

  const context = await browser.newContext();
  const visitor = new StorybookPage(await context.newPage(), demo.url);
  await visitor.page.goto(link);
  await expectFill(visitor, GREEN);
  await expect(visitor.root).toHaveAttribute('data-token-mode', 'dark');

  const theirs = new TokensPanel(visitor);
  await theirs.open(PRIMARY);
  await theirs.edit(FILL, '#000080');
  await expectFill(visitor, NAVY);
  await visitor.page.goto(link);
  await expect(theirs.root.getByRole('alert')).toContainText('This link brings 1 edit');
  await expectFill(visitor, NAVY);
  await theirs.button('Replace mine').click();
  await expectFill(visitor, GREEN);
  await context.close();
});

test('the exports give the same values when loaded last', async ({ panel, storybook }) => {
  await panel.open(PRIMARY);
  await panel.edit(FILL, '#005028');
  await expectFill(storybook, GREEN);
  const [dtcg, css] = [await panel.download('DTCG'), await panel.download('CSS')];
  await panel.button('Reset all').click();
  await expect(buttonOf(storybook)).not.toHaveCSS('background-color', GREEN);

  const system = await loadTokens(
    { resolver: 'stories/tokens/demo.resolver.json', tokens: JSON.parse(dtcg) },
    { cwd: REPOSITORY },
  );
  expect(system.diagnostics).toEqual([]);
  expect(system.resolve().get(FILL)?.value).toBe('#005028');

  await storybook.root.evaluate((html, textContent) => {
    html.append(Object.assign(document.createElement('style'), { textContent }));
  }, css);
  await expectFill(storybook, GREEN);
});

test('an edit that breaks a contrast pair is mended in one click', async ({ panel }) => {
  await panel.open(PRIMARY);
  await panel.button('All tokens').click();
  await panel.root.getByRole('searchbox').fill('muted');
  await panel.edit('color.text.muted', '#dddddd');
  const warnings = panel.root.getByRole('status', { name: 'Contrast' });
  await expect(warnings).toContainText('color.text.muted on color.surface.raised');
  await panel.button('Use a readable colour').first().click();
  await expect(warnings).toBeEmpty();
});

test('an edit to a token that has gone is kept and marked', async ({ panel, page, demo }) => {
  const edits = [{ path: 'color.gone', layer: 'sets.old', when: { era: 'past' }, value: 'red' }];
  await page.addInitScript(({ key, text }) => localStorage.setItem(key, text), {
    key: storageKey(new URL(demo.url).pathname),
    text: writeStored({ edits, saved: [] }),
  });
  await panel.open(PRIMARY);
  await panel.button('Edits (1)').click();
  await expect(panel.row('color.gone')).toContainText(/token is gone.*red.*era=past/);
});

test('all tokens are searched, a page at a time', async ({ panel, storybook }) => {
  await panel.open(PRIMARY);
  await panel.button('All tokens').click();
  await expect(panel.root.getByRole('listitem')).toHaveCount(100);
  await panel.root.getByRole('searchbox').fill('PRIMARY --button hover');
  await expect(panel.root.getByRole('listitem')).toHaveCount(1);
  await storybook.press('oklch');
  await expect(panel.row('button.primary.hover')).toContainText('oklch(');
});

test('the preview is watched only while the panel shows', async ({ panel, storybook, page }) => {
  await panel.open(PRIMARY);
  await expect(panel.row(FILL)).toBeVisible();
  const watched = () =>
    storybook.root.evaluate(
      (_html, event) => window.__STORYBOOK_ADDONS_CHANNEL__.last(event)[0].value,
      WATCH_EVENT,
    );
  await page.getByRole('tab', { name: 'Controls' }).click();
  await expect.poll(watched).toBe(false);
  await page.getByRole('tab', { name: 'Tokens' }).click();
  await expect.poll(watched).toBe(true);
  await page.getByRole('button', { name: /Hide addon/ }).click();
  await expect.poll(watched).toBe(false);
});

for (const colorScheme of ['light', 'dark'] as const) {
  test(`axe finds nothing in a ${colorScheme} manager`, async ({ panel, page }) => {
    await page.emulateMedia({ colorScheme });
    await panel.open(PRIMARY);
    await panel.edit(FILL, '#ffff00');
    await page.addScriptTag({ path: createRequire(import.meta.url).resolve('axe-core') });
    const faultsIn = (part: typeof panel.root) =>
      part.evaluate(async (element) => {
        await Promise.allSettled(document.getAnimations().map(({ finished }) => finished));
        const { violations } = await window.axe.run(element);
        return violations.flatMap(({ nodes }) =>
          nodes.map((node) => node.html + node.failureSummary),
        );
      });
    for (const view of ['In this story', 'All tokens', 'Edits (1)']) {
      await panel.button(view).click();
      if (view === 'All tokens') await panel.root.getByRole('searchbox').fill('button');
      await expect(panel.row(FILL)).toBeVisible();
      expect(await faultsIn(panel.root)).toEqual([]);
    }
    for (const name of ['Saved sets', 'Share']) {
      expect(await panel.inMenu(name, faultsIn)).toEqual([]);
    }
  });
}
