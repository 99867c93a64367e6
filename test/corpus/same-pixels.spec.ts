import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, type Page, test } from '@playwright/test';
import { computedStyles, differences } from '../support/computed-styles.ts';
import { type ScratchStorybook, startScratchStorybook } from '../support/scratch-storybook.ts';

const along = (axis: string, contexts: string) =>
  contexts
    .split(' ')
    .map((context, index) => ({ mode: index % 2 ? 'dark' : 'light', [axis]: context }));

// `marks` gives what the system's own docs tell an app to put on <html>.
const SYSTEMS = [
  {
    name: 'bootstrap',
    themes: [{ 'bs-theme': 'light' }, { 'bs-theme': 'dark' }],
    marks: (theme) => ({ 'data-bs-theme': theme['bs-theme'] }),
  },
  {
    name: 'radix',
    themes: [
      ...along(
        'accent-color',
        'amber blue bronze brown crimson cyan gold grass gray green indigo iris jade lime mint orange pink plum purple red ruby sky teal tomato violet yellow',
      ),
      ...along('gray-color', 'mauve olive sage sand slate'),
      ...along('radius', 'none small large full'),
      ...along('scaling', '90% 95% 105% 110%'),
      ...along('panel-background', 'translucent'),
    ].map((theme) => ({
      'accent-color': 'amber',
      radius: 'medium',
      scaling: '100%',
      'panel-background': 'solid',
      ...theme,
    })),
    marks: ({ mode, ...others }) => ({
      class: mode,
      'data-gray-color': null,
      ...Object.fromEntries(Object.entries(others).map(([name, value]) => [`data-${name}`, value])),
    }),
  },
  {
    name: 'shadcn',
    themes: [{ mode: 'light' }, { mode: 'dark' }],
    marks: ({ mode }) => ({ class: mode === 'dark' ? 'dark' : null }),
  },
];

const sampleOf = (page: Page) => page.locator('[data-sample]').first();

let projects: ScratchStorybook[] = [];
test.afterEach(() => Promise.all(projects.map((project) => project.stop())));
test.slow();

for (const { name, themes, marks } of SYSTEMS) {
  test(`with ${name}, a story computes the same styles with the addon as without`, async ({
    context,
  }) => {
    projects = [];
    for (const prepare of [
      () => {},
      (root: string) => rmSync(join(root, 'tokenscope.config.json')),
    ])
      projects.push(await startScratchStorybook(`storybook-${name}`, { prepare }));
    const [on, off] = [await context.newPage(), await context.newPage()];

    for (const [view, some] of [
      ['story&id=page--all', themes],
      ['docs&id=page--docs', themes.slice(0, 2)],
    ] as const) {
      for (const [index, page] of [on, off].entries()) {
        await page.goto(`${projects[index].url}iframe.html?viewMode=${view}`);
        await expect(sampleOf(page)).toBeVisible();
      }
      await expect(on.locator('[data-token-theme]:has(> [data-sample])').first()).toBeAttached();
      await expect(off.locator('[data-token-theme]')).toHaveCount(0);

      const looks = new Set<string>();
      for (const theme of some) {
        await on.evaluate(
          (tokenscopeAxes) =>
            window.__STORYBOOK_ADDONS_CHANNEL__.emit('updateGlobals', {
              globals: { tokenscopeAxes },
            }),
          theme,
        );
        await off.locator('html').evaluate((html, attributes) => {
          for (const [key, value] of Object.entries(attributes))
            if (value === null) html.removeAttribute(key);
            else html.setAttribute(key, value);
        }, marks(theme));
        const expected = await computedStyles(sampleOf(off));
        looks.add(expected.join());
        await expect
          .poll(async () => differences(await computedStyles(sampleOf(on)), expected), {
            message: `${view} ${JSON.stringify(theme)}`,
            timeout: 10_000,
          })
          .toEqual([]);
      }
      expect(looks.size, 'the themes differ').toBeGreaterThan(some.length / 2);
    }
  });
}
