import { expect, test } from '../support/demo.ts';

const brightness = (locator) =>
  locator.evaluate((element) => {
    const context = document.createElement('canvas').getContext('2d');
    context.fillStyle = getComputedStyle(element).backgroundColor;
    context.fillRect(0, 0, 1, 1);
    const [red, green, blue, alpha] = context.getImageData(0, 0, 1, 1).data;
    if (alpha === 0) return 'unpainted';
    return red + green + blue > 384 ? 'light' : 'dark';
  });

test('docs pages follow the colour scheme, and each canvas has the surface of its story', async ({
  storybook,
}) => {
  const { preview } = storybook;
  const frameOf = (story) =>
    preview.locator(`#anchor--components-card--${story} .docs-story`).first();
  const surfaces = () =>
    Promise.all(
      [preview.locator('.sbdocs-wrapper'), ...['form', 'light', 'dark'].map(frameOf)].map(
        brightness,
      ),
    );
  await storybook.open('components-card--docs');
  await expect.poll(surfaces).toEqual(['light', 'light', 'light', 'dark']);
  await storybook.choose({ mode: 'dark' });
  await expect.poll(surfaces).toEqual(['dark', 'dark', 'light', 'dark']);

  await storybook.navigate('components-card--light');
  await expect.poll(() => brightness(preview.locator('body'))).toBe('light');
  await storybook.navigate('components-card--form');
  await expect.poll(() => brightness(preview.locator('body'))).toBe('dark');
});

test("the demo's pages open with their blocks and no console error", async ({
  storybook,
  page,
}) => {
  const errors = [];
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  await storybook.open('overview--docs');
  const blocks = {
    overview: 'palette',
    explorer: 'explorer',
    patterns: 'diff',
    guidance: 'contrast',
  };
  for (const [name, block] of Object.entries(blocks)) {
    await storybook.navigate(`${name}--docs`);
    await expect(
      storybook.preview.locator(`[data-tokenscope-block*="${block}" i]`).first(),
    ).toBeVisible();
  }
  expect(errors).toEqual([]);
});
