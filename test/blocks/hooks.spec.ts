import { expect } from '@playwright/test';
import { load, test } from './page/stage.ts';
import { small } from './page/systems.ts';

test('useToken follows its scope, and renders only when its token changes', async ({ page }) => {
  await load(page, small);
  const result = await page.evaluate(() => {
    const { createElement: h, show, setTheme, useToken, ThemeScope } = tokenStage;
    const seen = { card: [], white: [], scoped: [] };
    const Probe = ({ name, path }) => void seen[name].push(useToken(path));
    show(
      h(Probe, { name: 'card', path: 'card' }),
      h(Probe, { name: 'white', path: 'white' }),
      h(ThemeScope, { axes: { mode: 'light' } }, h(Probe, { name: 'scoped', path: 'card' })),
    );
    setTheme({ mode: 'dark' });
    return seen;
  });
  const card = { cssVar: 'var(--card)', type: 'color', description: 'Raised panels' };
  const darkBackground = small.documents[1].tokens.find(({ path }) => path === 'bg').value;
  expect(result.card).toEqual([
    { ...card, value: '#ffffff' },
    { ...card, value: darkBackground },
  ]);
  expect(result.white).toHaveLength(1);
  expect(result.scoped).toEqual([{ ...card, value: '#ffffff' }]);
});

test('an unknown path warns once, with the nearest name', async ({ page }) => {
  const warnings = [];
  page.on('console', (message) => warnings.push(message.text()));
  await load(page, small);
  await page.evaluate(() => {
    const { createElement: h, show, useToken } = tokenStage;
    const Probe = () => useToken('crad').cssVar;
    show(h(Probe), h(Probe));
  });
  await expect(page.locator('main')).toHaveText('var(--crad)var(--crad)');
  await expect
    .poll(() => warnings)
    .toEqual(['Tokenscope: There is no token "crad". Did you mean "card"?']);
});

test('the provider serves blocks, hooks and CSS with no addon', async ({ page }) => {
  await page.evaluate((json) => {
    const {
      createElement: h,
      show,
      TokenscopeProvider,
      TokenTable,
      useActiveTheme,
      useColorFormat,
    } = tokenStage;
    const Probe = () =>
      h('output', { style: { color: 'var(--card)' } }, `${useActiveTheme()} ${useColorFormat()}`);
    const props = { data: JSON.parse(json), axes: { mode: 'dark' }, colorFormat: 'rgb' };
    show(h(TokenscopeProvider, props, h(Probe), h(TokenTable, { filter: 'card' })));
  }, JSON.stringify(small));
  await expect(page.locator('output')).toHaveText('dark rgb');
  const painted = await page
    .locator('output')
    .evaluate((element) => getComputedStyle(element).color);
  expect(painted).not.toBe('rgb(255, 255, 255)');
  await expect(page.getByRole('table')).toContainText(painted.replaceAll(',', ''));
});
