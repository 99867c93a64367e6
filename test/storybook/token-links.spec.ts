import { expect, test } from '../support/demo.ts';

test('a link opens its token, and Back retraces without loading the preview again', async ({
  storybook,
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.goto(`${storybook.url}?path=/docs/explorer--docs&token=button.primary.background`);
  const detail = storybook.preview.getByRole('group', { name: 'Token detail' });
  await expect(detail.getByRole('heading', { level: 2 })).toHaveText('button.primary.background');
  await storybook.root.evaluate(() => (window.isFirstLoad = true));

  await detail
    .getByRole('group', { name: 'Refers to' })
    .getByRole('button', { name: 'color.accent', exact: true })
    .click();
  await expect(page).toHaveURL(/&token=color\.accent$/);
  await storybook.choose({ mode: 'dark' });
  await expect(page).toHaveURL(/mode:dark/);
  await detail.getByRole('button', { name: 'Copy a link to this token' }).click();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  expect(link).toMatch(/mode:dark.*&token=color\.accent$/);

  await page.goBack();
  await expect(detail.getByRole('heading', { level: 2 })).toHaveText('button.primary.background');
  await page.goForward();
  await expect(detail.getByRole('heading', { level: 2 })).toHaveText('color.accent');
  expect(await storybook.root.evaluate(() => window.isFirstLoad)).toBe(true);

  await storybook.navigate('tokens-all-tokens--docs');
  await expect(page).not.toHaveURL(/token=/);
  await expect(storybook.preview.getByRole('searchbox')).toHaveCount(1);
  await expect(storybook.preview.getByRole('dialog')).toHaveCount(0);

  await page.goto(link);
  await expect(detail.getByRole('heading', { level: 2 })).toHaveText('color.accent');
  await expect(storybook.root).toHaveAttribute('data-token-mode', 'dark');
});

test('on a page without an explorer, a link opens the drawer, and closing it clears the address', async ({
  storybook,
  page,
}) => {
  await page.goto(`${storybook.url}?path=/docs/tokens-all-tokens--docs&token=color.accent`);
  const drawer = storybook.preview.getByRole('dialog');
  await expect(drawer.getByRole('heading', { level: 2 })).toHaveText('color.accent');
  await drawer.getByRole('button', { name: 'Close' }).click();
  await expect(page).not.toHaveURL(/token=/);
  await page.goBack();
  await expect(drawer).toBeVisible();

  await drawer
    .getByRole('group', { name: 'Alias chain' })
    .getByRole('button', { name: 'brand.600' })
    .click();
  await expect(page).toHaveURL(/token=brand\.600/);
  await page.goBack();
  await expect(drawer.getByRole('heading', { level: 2 })).toHaveText('color.accent');
});
