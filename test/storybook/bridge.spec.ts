import { expect, test } from '../support/demo.ts';

for (const id of ['app-shell--switcher', 'app-shell--with-provider', 'app-switching--docs']) {
  test(`the hooks and the toolbar move each other in ${id}`, async ({ storybook, page }) => {
    await storybook.open(id);
    const toggle = storybook.preview.getByRole('button', { name: 'Dark theme' });
    const brand = storybook.preview.getByRole('combobox', { name: 'Brand' });
    await toggle.click();
    await expect(storybook.button).toHaveText('dark · iris · normal · comfortable');
    await expect(storybook.root).toHaveAttribute('data-token-mode', 'dark');
    await expect(page).toHaveURL(/tokenscopeAxes\.mode:dark/);
    await expect(toggle).toBeFocused();

    await storybook.choose({ mode: 'light', brand: 'ember' });
    await expect(toggle).toHaveAttribute('aria-pressed', 'false');
    await expect(brand).toHaveValue('ember');
    expect(await storybook.root.evaluate(() => localStorage.getItem('theme'))).toBeNull();
  });
}

test('a preset and a reset move the toolbar, and the tokens follow', async ({ storybook }) => {
  await storybook.open('app-shell--switcher');
  const bar = storybook.preview.locator('main rect').first();
  const before = await bar.getAttribute('fill');
  await storybook.preview.getByRole('button', { name: 'Console' }).click();
  await expect(storybook.button).toHaveText('dark · ember · normal · compact');
  await expect(bar).not.toHaveAttribute('fill', before);
  await expect(storybook.preview.locator('.demo-shell-banner')).toHaveAttribute(
    'data-token-theme',
    'light-ember-normal-compact',
  );
  await storybook.preview.getByRole('button', { name: 'Reset' }).click();
  await expect(storybook.button).toHaveText('light · iris · normal · comfortable');
  await expect(bar).toHaveAttribute('fill', before);
});

test('a pinned story is a forced theme to the hooks', async ({ storybook }) => {
  await storybook.open('app-shell--pinned');
  const brand = storybook.preview.getByRole('combobox', { name: 'Brand' });
  await expect(brand).toHaveValue('lagoon');
  await expect(brand).toBeDisabled();
});
