import { expect, type Page, test } from '@playwright/test';
import { loadTokens, toCss } from '../../src/node.ts';
import { FOLLOWING } from '../support/build-tokens.ts';
import { scopeMismatches } from '../support/css-scopes.ts';
import { allThemes, loadDemo, loadExample } from '../support/systems.ts';

const following = () => loadTokens(FOLLOWING);

const readAll = (page: Page, selector: string, variables: string[]) =>
  page
    .locator(selector)
    .evaluateAll(
      (elements, names) =>
        elements.map((element) =>
          names.map((name) => getComputedStyle(element).getPropertyValue(name)),
        ),
      variables,
    );

for (const [name, load] of Object.entries({
  demo: loadDemo,
  Primer: () => loadExample('github-primer'),
})) {
  test(`with aliases resolved, in a layer, every theme of ${name} is right in every other`, async ({
    page,
  }) => {
    const system = await load();
    const css = toCss(system, { resolveAliases: true, layer: 'base.tokens' });
    expect(css).not.toContain('var(');
    expect((await scopeMismatches(page, system, css)).slice(0, 10)).toEqual([]);
  });
}

test('a pinned axis applies in every scope, whatever the scope says', async ({ page }) => {
  const system = await following();
  const pinned = { ...system, resolve: (theme = {}) => system.resolve({ ...theme, mode: 'dark' }) };
  const css = toCss(system, { axes: { mode: 'dark' } });
  expect(await scopeMismatches(page, pinned, css)).toEqual([]);
  expect(css).not.toContain('#000001');
});

for (const resolveAliases of [false, true]) {
  test(`@media follows the system for each axis that a scope leaves out (resolveAliases: ${resolveAliases})`, async ({
    page,
  }) => {
    const system = await following();
    const choices = allThemes(
      system.axes.map((axis) => ({ ...axis, contexts: ['', ...axis.contexts] })),
    ).map((theme) => Object.entries(theme).filter(([, context]) => context));
    const scopes = choices.map(
      (named) =>
        `<p ${named.map(([axis, context]) => `data-token-${axis}="${context}"`).join(' ')}></p>`,
    );
    await page.setContent(
      `<style>${toCss(system, { media: true, resolveAliases })}</style>${scopes.join('')}`,
    );
    const paths = ['ink', 'tone', 'gap', 'day'];
    for (const mode of ['light', 'dark'] as const) {
      for (const [screen, width] of Object.entries({ narrow: 400, medium: 800, wide: 1200 })) {
        await page.emulateMedia({ colorScheme: mode });
        await page.setViewportSize({ width, height: 400 });
        const themes = choices.map((named) =>
          system.resolve({ mode, screen, ...Object.fromEntries(named) }),
        );
        expect(
          await readAll(
            page,
            'p',
            paths.map((path) => `--${path}`),
          ),
        ).toEqual(themes.map((tokens) => paths.map((path) => tokens.get(path)?.value ?? '')));
      }
    }
  });
}

test('an attribute on the root beats the system', async ({ page }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.setViewportSize({ width: 400, height: 400 });
  await page.setContent(
    `<html data-token-mode="light"><style>${toCss(await following(), { media: true })}</style>`,
  );
  expect(await readAll(page, 'html', ['--ink', '--day'])).toEqual([['#000001', '7px']]);
});

test('@property takes effect, and changes what no theme paints', async ({ page }) => {
  const system = await loadDemo();
  const colors = [...system.resolve().values()].filter(({ type }) => type === 'color');
  const swatches = colors.map(({ variable }) => `<i style="color: var(${variable})"></i>`).join('');
  const body = `${swatches}<p data-token-mode="dark">${swatches}</p>`;
  const paint = async (property: boolean) => {
    await page.setContent(
      `<style>${toCss(system, { property })}</style>${body}<b style="--color-surface: 1px"></b>`,
    );
    return [await readAll(page, 'i', ['color']), await readAll(page, 'b', ['--color-surface'])];
  };
  const [plain, registered] = [await paint(false), await paint(true)];
  expect(registered[0]).toEqual(plain[0]);
  expect(plain[1]).toEqual([['1px']]);
  expect(registered[1]).toEqual([[expect.stringMatching(/^oklch\(/)]]);
});
