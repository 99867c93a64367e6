import { expect, type Page } from '@playwright/test';
import { loadDemo } from '../support/systems.ts';
import { load, test } from './page/stage.ts';
import { large, small } from './page/systems.ts';

const demo = (await loadDemo()).data;
const BLOCKS = [
  'ColorPalette',
  'TypographyScale',
  'DimensionScale',
  'MotionPreview',
  'TokenGallery',
] as const;

type Shown = [(typeof BLOCKS)[number], object?];

const show = (page: Page, ...blocks: Shown[]) =>
  page.evaluate(
    (all) =>
      tokenStage.show(
        ...all.map(([name, props]) => tokenStage.createElement(tokenStage[name], props)),
      ),
    blocks,
  );
const item = (page: Page, path: string) => page.locator(`li[data-key="${path}"]`);
const paths = (page: Page) =>
  page.locator('li[data-key]').evaluateAll((all) => all.map((one) => one.dataset.key));
const setTheme = (page: Page, theme: Record<string, string>) =>
  page.evaluate((to) => tokenStage.setTheme(to), theme);

test('the palette and the gallery follow the theme and the colour format', async ({ page }) => {
  await load(page, small);
  await show(page, ['ColorPalette'], ['TokenGallery', { type: 'shadow' }]);
  await expect(item(page, 'card')).toHaveText('card#ffffff');
  await expect(item(page, 'glow')).toHaveCount(0);
  await setTheme(page, { mode: 'dark' });
  await expect(item(page, 'card').locator('.tks-tile-paint')).toHaveCSS(
    'background-color',
    'rgb(0, 0, 0)',
  );
  await page.evaluate(() => tokenStage.setFormat('hsl'));
  await expect(item(page, 'glow')).toHaveText('glowhsl(180 100% 50%)');
  await expect(item(page, 'lift')).toContainText('2px 0px hsl(0 100% 50%)');
});

test('thousands of tokens come a page at a time, and the page survives a remount', async ({
  page,
}) => {
  await load(page, large(5000));
  await show(page, ['ColorPalette', { searchable: true }]);
  await expect(page.getByRole('listitem')).toHaveCount(200);
  await page.getByRole('button', { name: 'Next' }).click();
  await page.evaluate(() => tokenStage.remount());
  await expect(page.getByText('201–400 of 5,000')).toBeVisible();
  await page.getByRole('searchbox').fill('#001387');
  await expect.poll(async () => (await paths(page))[0]).toBe('ramp49.4999');
});

test('lengths too long for their rows keep their proportions', async ({ page }) => {
  const entry = { id: null, type: 'dimension', tier: 'primitive', stability: 'stable' };
  const tokens = [600, 1200].map((px) => ({ ...entry, cssVar: `--w${px}`, valueLight: `${px}px` }));
  await show(page, ['DimensionScale', { tokens }]);
  const [short, long] = await page
    .locator('.tks-length')
    .evaluateAll((all) => all.map((bar) => bar.getBoundingClientRect().width));
  expect(long / short).toBeCloseTo(2);
  expect(long).toBeLessThan(600);
});

test('a type scale says how to select sizes whose names it does not know', async ({ page }) => {
  await load(page, small);
  await show(page, ['TypographyScale']);
  await expect(page.getByText('No token has a name that suits TypographyScale.')).toBeVisible();
  await show(page, ['TypographyScale', { type: 'dimension' }]);
  expect(await paths(page)).toEqual(['gap.10', 'gap.2']);
});

test.describe('on the demo', () => {
  test.beforeEach(({ page }) => load(page, demo));

  test('a ramp stays on one line at 400 px', async ({ page }) => {
    await page.setViewportSize({ width: 400, height: 800 });
    await show(page, ['ColorPalette', { filter: 'palette.iris' }]);
    const tops = await page
      .getByRole('listitem')
      .evaluateAll((all) => all.map((one) => one.getBoundingClientRect().top));
    expect(tops).toEqual(Array(11).fill(tops[0]));
  });

  test('scales are drawn at true size, and follow the theme', async ({ page }) => {
    await show(
      page,
      ['TypographyScale', { sample: 'Hello' }],
      ['DimensionScale', { filter: 'layout' }],
      ['DimensionScale', { filter: 'control', kind: 'size' }],
      ['DimensionScale', { kind: 'radius' }],
    );
    expect((await paths(page)).slice(0, 3)).toEqual(['text.display', 'text.heading', 'text.body']);
    await expect(item(page, 'radius.md').locator('.tks-corner')).toHaveCSS('border-radius', '8px');
    await expect(item(page, 'space.1')).toHaveCount(0);
    for (const [density, font, inset, height] of [
      ['comfortable', 16, 24, 40],
      ['compact', 14, 16, 32],
    ] as const) {
      await setTheme(page, { density });
      await expect(item(page, 'text.body').getByText('Hello')).toHaveCSS('font-size', `${font}px`);
      await expect(item(page, 'text.body')).toContainText(`${font / 16}rem`);
      await expect(item(page, 'layout.inset').locator('.tks-length')).toHaveCSS(
        'width',
        `${inset}px`,
      );
      await expect(item(page, 'layout.inset')).toContainText(`${inset / 16}rem${inset}px`);
      await expect(item(page, 'control.height').locator('.tks-square')).toHaveCSS(
        'height',
        `${height}px`,
      );
    }
  });

  test('a type scale with no text styles shows font sizes, and no other dimension', async ({
    page,
  }) => {
    await show(page, ['TypographyScale', { filter: ['font.size.{xs,xl}', 'space'] }]);
    expect(await paths(page)).toEqual(['font.size.xl', 'font.size.xs']);
    await expect(page.getByText('Sphinx').first()).toHaveCSS('font-size', '32px');
    await show(page, ['TypographyScale', { filter: 'layout.inset' }]);
    await expect(page.getByText('Sphinx')).toHaveCSS('font-size', '24px');
  });

  test('an opacity is drawn at that opacity', async ({ page }) => {
    await show(page, ['TokenGallery', { filter: 'opacity' }]);
    await expect(page.locator('.tks-opacity')).toHaveCSS('opacity', '0.5');
  });

  test('selecting a token opens its detail', async ({ page }) => {
    await show(page, ['ColorPalette', { filter: 'palette.iris' }]);
    await item(page, 'palette.iris.500').locator('.tks-tile').click();
    await expect(page.getByRole('dialog')).toContainText('--palette-iris-500');
  });

  test('a block says why it is empty', async ({ page }) => {
    await show(
      page,
      ['ColorPalette', { filter: 'palete' }],
      ['MotionPreview', { filter: 'space' }],
      ['DimensionScale', { kind: 'width' }],
    );
    await expect(page.locator('.tks-notice')).toContainText([
      /Did you mean .?palette/,
      'those selected are dimension',
      'Use one of: length, radius, size',
    ]);
  });

  for (const [scheme, colors, width] of [
    ['light', 'color: #2e3338; background: #fff', 1000],
    ['dark', 'color: #c9cccf; background: #222325', 400],
  ] as const) {
    test(`axe finds nothing, and nothing overflows, in ${scheme} at ${width} px`, async ({
      page,
    }) => {
      await page.setViewportSize({ width, height: 800 });
      await page.evaluate((css) => (document.body.style.cssText += css), colors);
      await setTheme(page, { mode: scheme });
      const filter = [
        'palette.{iris,neon}',
        'color.link',
        'text.body',
        'radius.md',
        'easing.spring',
        'duration.slow',
        'font.family.mono',
      ];
      await show(
        page,
        ...BLOCKS.map((name): Shown => [name, { title: name, caption: 'A few', filter }]),
      );
      await page.addScriptTag({ path: 'node_modules/axe-core/axe.min.js' });
      const { violations } = await page.evaluate(() => axe.run('main'));
      expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
      expect(await page.locator('html').evaluate((html) => html.scrollWidth)).toBe(width);
    });
  }
});

test.describe('motion', () => {
  test.beforeEach(async ({ page }) => {
    const slow = {
      file: 'slow.json',
      groups: [],
      tokens: [{ path: 'wait', type: 'duration', value: { value: 90, unit: 's' } }],
    };
    const [base, , dim] = small.documents;
    const quick = { path: 'wait', type: 'duration', value: { value: 1, unit: 'ms' } };
    await load(page, {
      ...small,
      documents: [{ ...base, tokens: [quick] }, slow, { ...dim, tokens: [] }],
    });
  });
  const playing = (page: Page) =>
    page.evaluate(() =>
      document
        .getAnimations()
        .map((one) => [
          one instanceof CSSAnimation && one.animationName,
          one.effect?.getTiming().duration,
        ]),
    );

  test("replays with the theme's timing", async ({ page }) => {
    await show(page, ['MotionPreview']);
    await expect(item(page, 'wait')).toContainText('1ms');
    await setTheme(page, { mode: 'dark' });
    await expect(item(page, 'wait')).toContainText('90s');
    for (const name of ['Replay --wait', 'Replay all']) {
      await page.evaluate(() => document.getAnimations().forEach((one) => one.finish()));
      expect(await playing(page)).toEqual([]);
      await page.getByRole('button', { name }).click();
      expect(await playing(page)).toEqual([['tks-travel', 90_000]]);
    }
  });

  test('under reduced motion it waits to be asked, and then only fades', async ({ page }) => {
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await setTheme(page, { mode: 'dark' });
    await show(page, ['MotionPreview']);
    expect(await playing(page)).toEqual([]);
    await page.getByRole('button', { name: 'Replay all' }).click();
    expect(await playing(page)).toEqual([['tks-appear', 90_000]]);
  });
});

test.describe("a user's previews", () => {
  test('replace ours in every block, and serve types outside the 13', async ({ page }) => {
    await load(page, demo);
    await page.evaluate((names) => {
      const {
        createElement: h,
        mockTokens,
        TokenscopeProvider,
        TokenSwatch,
        TokenTable,
      } = tokenStage;
      const Mine = ({ token, size }) => h('mark', null, `${token.id} ${size}`);
      const previews = {
        color: Mine,
        typography: Mine,
        dimension: Mine,
        duration: Mine,
        icon: Mine,
      };
      const filters = ['palette.ink', 'text.body', 'space.1', 'duration.fast', 'space.2'];
      tokenStage.show(
        h(
          TokenscopeProvider,
          { previews },
          ...names.map((name, index) => h(tokenStage[name], { filter: filters[index] })),
          h(TokenTable, { filter: 'space.3' }),
          h(TokenSwatch, { token: { ...mockTokens[0], id: 'star', type: 'icon' } }),
        ),
      );
    }, BLOCKS);
    await expect(page.locator('mark')).toHaveText([
      'palette.ink small',
      'text.body large',
      'space.1 small',
      'duration.fast small',
      'space.2 large',
      'space.3 small',
      'star small',
    ]);
  });

  test('one that throws costs one preview, and is tried again for a new value', async ({
    page,
  }) => {
    await load(page, small);
    await page.evaluate(() => {
      const { createElement: h, TokenscopeProvider, ColorPalette } = tokenStage;
      function Mine({ value }) {
        if (value === '#ffffff') throw new Error('Too bright');
        return h('mark', null, value);
      }
      tokenStage.show(
        h(
          TokenscopeProvider,
          { previews: { color: Mine } },
          h(ColorPalette, { filter: ['bg', 'old'] }),
        ),
      );
    });
    await expect(
      page.getByRole('img', { name: 'previews.color could not draw bg: Too bright' }),
    ).toBeVisible();
    await expect(item(page, 'bg').locator('.tks-tile')).toBeVisible();
    await expect(page.locator('mark')).toHaveText(['#ff0000']);
    await setTheme(page, { mode: 'dark' });
    await expect(page.locator('mark')).toHaveText(['#000000', '#ff0000']);
  });
});
