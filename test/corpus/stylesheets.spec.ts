import { expect, test } from '@playwright/test';
import { loadTokens } from '../../src/node.ts';
import { computedMismatches } from '../support/stylesheet-oracle.ts';

/** `contexts` is how many each axis has: one for each selector, and one more where none need apply. */
const SYSTEMS = [
  { tokens: 'bootstrap', file: 'bootstrap/dist/css/bootstrap.css', contexts: [2] },
  {
    tokens: '@radix-ui/themes/tokens.css',
    wrapper: 'radix-themes',
    contexts: [2, 2, 26, 6, 5, 5],
    warnings: ['skipped-rule'],
  },
  { tokens: 'daisyui/themes.css', contexts: [35] },
  {
    tokens: '@shopify/polaris-tokens/css/styles.css',
    file: '@shopify/polaris-tokens/dist/css/styles.css',
    contexts: [4],
  },
  // Its dark theme is repeated in a media query, and its sizes vary by width.
  { tokens: '@picocss/pico/css/pico.css', contexts: [2], warnings: ['skipped-rule'] },
  // It switches sizes by cycles of variables. On the root, a later layer hides its second typeface.
  {
    tokens: '@digdir/designsystemet-theme/brand/digdir.css',
    contexts: [4, 2, 2, 9],
    warnings: ['overridden-theme'],
  },
];

for (const { tokens, file = tokens, wrapper, contexts, warnings = [] } of SYSTEMS) {
  test(`${tokens} has the values that Chromium computes from it`, async ({ page }) => {
    const system = await loadTokens({ tokens });
    expect.soft([...new Set(system.diagnostics.map(({ code }) => code))]).toEqual(warnings);
    expect.soft(system.axes.map((axis) => axis.contexts.length)).toEqual(contexts);
    const { compared, mismatches } = await computedMismatches(
      page,
      system,
      `node_modules/${file}`,
      wrapper,
    );
    expect(mismatches.slice(0, 8)).toEqual([]);
    expect(compared).toBeGreaterThan(200);
  });
}
