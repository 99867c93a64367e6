import { expect } from '@playwright/test';
import { latest, test, usesOf } from './inspect-page/stage.ts';

test('keeps up with the DOM, the theme, the viewport and form state', async ({ inspect, page }) => {
  await inspect({
    css: `.on { top: var(--s-a) } :checked { top: var(--s-b) } input { color: var(--color-glow, inherit) }
      @media (width < 500px) { input { left: var(--s-c) } }`,
    html: '<p></p><input type="checkbox">',
  });
  const paths = () => expect.poll(async () => Object.keys(usesOf(await latest(page))));
  await paths().toEqual([]);
  await page.locator('p').evaluate((element) => element.classList.add('on'));
  await paths().toEqual(['s.a']);
  await page.getByRole('checkbox').check();
  await paths().toEqual(['s.a', 's.b']);
  await page.setViewportSize({ width: 400, height: 400 });
  await paths().toEqual(['s.a', 's.b', 's.c']);
  await page.evaluate(() => inspectStage.setTheme({ mode: 'dark' }));
  await paths().toEqual(['color.glow', 's.a', 's.b', 's.c']);
});

test("outlines a row's elements, and leaves the body alone", async ({ inspect, page }) => {
  const report = await inspect({ html: '<p style="top: var(--s-a)">One</p><div>Two</div>' });
  const before = await page.innerHTML('body');
  const boxes = page.locator('tokenscope-outlines div');
  await page.evaluate((id) => inspectStage.highlight(id), report?.used[0]?.id ?? null);
  expect(await boxes.boundingBox()).toEqual(await page.locator('p').boundingBox());
  expect(await page.innerHTML('body')).toBe(before);
  await page.evaluate(() => inspectStage.highlight(null));
  await expect(boxes).toHaveCount(0);
});

test('reads no stylesheet while the panel is closed or the story is still', async ({
  inspect,
  page,
}) => {
  await page.clock.install();
  await inspect({ html: '<p style="top: var(--s-a)">One</p>' });
  await page.evaluate(() => {
    const { styleSheets } = document;
    Object.defineProperty(document, 'styleSheets', {
      get() {
        sessionStorage.setItem('read', 'yes');
        return styleSheets;
      },
    });
    inspectStage.highlight('token:s.a');
  });
  const readAfterAWhile = async () => {
    await page.clock.runFor(2000);
    return page.evaluate(() => sessionStorage.getItem('read'));
  };
  expect(await readAfterAWhile()).toBeNull();
  await page.evaluate(() => {
    inspectStage.watch(false);
    inspectStage.setTheme({ mode: 'dark' });
    document.body.append(document.createElement('dialog'));
  });
  expect(await readAfterAWhile()).toBeNull();
  await expect(page.locator('tokenscope-outlines')).toHaveCount(0);
  await page.evaluate(() => inspectStage.watch(true));
  expect(await readAfterAWhile()).toBe('yes');
});

test('does not call a story free of tokens while it is still loading', async ({
  inspect,
  page,
}) => {
  await page.clock.install();
  await inspect({ html: '<p></p>' });
  const reportedAfter = async (step) => {
    await page.evaluate(step);
    await page.clock.runFor(2000);
    return (await latest(page))?.storyId;
  };
  expect(await reportedAfter(() => inspectStage.prepare('b--slow'))).toBe('a--story');
  expect(await reportedAfter(() => inspectStage.finish('a--story'))).toBe('a--story');
  expect(await reportedAfter(() => inspectStage.finish('b--slow'))).toBe('b--slow');

  // Tokens are listed without waiting for a play function.
  await page.evaluate(() => inspectStage.prepare('c--playing'));
  const render = () => document.querySelector('p').setAttribute('style', 'top: var(--s-a)');
  expect(await reportedAfter(render)).toBe('c--playing');
});
