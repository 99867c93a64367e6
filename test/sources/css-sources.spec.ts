import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { loadTokens, toCss } from '../../src/node.ts';
import { scopeMismatches } from '../support/css-scopes.ts';
import { originalMismatches } from '../support/original-css.ts';
import { allThemes } from '../support/systems.ts';

const cwd = join(import.meta.dirname, '../fixtures/css');
const SHEETS = { 'channels.css': 2, 'cascade.css': 12, 'schemes.css': 6, 'media.css': 2 };

for (const [file, themes] of Object.entries(SHEETS)) {
  test(`the values read from ${file} are those that the browser computes from it`, async ({
    page,
  }) => {
    const system = await loadTokens({ tokens: file }, { cwd });
    expect(system.diagnostics).toEqual([]);
    expect(allThemes(system.axes)).toHaveLength(themes);
    expect(await originalMismatches(page, system, [join(cwd, file)])).toEqual([]);
  });

  test(`the CSS written for ${file} has those values in every nested theme`, async ({ page }) => {
    const system = await loadTokens({ tokens: file }, { cwd });
    expect(await scopeMismatches(page, system, toCss(system))).toEqual([]);
  });
}

test('the comparison notices a wrong value and a missing token', async ({ page }) => {
  const system = await loadTokens({ tokens: 'cascade-base.css' }, { cwd });
  expect(await originalMismatches(page, system, [join(cwd, 'cascade.css')])).toEqual(
    expect.arrayContaining([': --fixed is "0", not "1"', ': --accent is "navy", not ""']),
  );
});
