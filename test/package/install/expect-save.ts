import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, type Page } from '@playwright/test';
import { StorybookPage } from '../../support/storybook-page.ts';

/** A saved token file reaches the open page without a reload, the types, and the next page. */
export async function expectSaveToShow(page: Page, url: string, root: string): Promise<void> {
  const storybook = new StorybookPage(page, url);
  const sample = storybook.preview.getByTestId('sample');
  const file = join(root, 'tokens/light.json');
  const before = readFileSync(file);
  const served = async () => {
    const scripts = [];
    const probe = await page.context().newPage();
    probe.on(
      'request',
      (request) => request.resourceType() === 'script' && scripts.push(request.url()),
    );
    await probe.goto(`${url}iframe.html?id=ink--sample`);
    await expect(probe.getByTestId('sample')).toBeVisible();
    await probe.close();
    const texts = await Promise.all(
      scripts.map(async (script) => (await page.request.get(script)).text()),
    );
    return texts.some((text) => text.includes('#660011'));
  };

  await page.evaluate(() => localStorage.clear());
  await storybook.open('ink--sample');
  await storybook.root.evaluate((html) => html.toggleAttribute('data-same-page', true));
  try {
    writeFileSync(
      file,
      JSON.stringify({ $type: 'color', ink: { $value: '#660011' }, wash: { $value: '#eeeeee' } }),
    );
    await expect(sample).toHaveCSS('color', 'rgb(102, 0, 17)');
    expect(readFileSync(join(root, '.tokenscope/tokens.d.ts'), 'utf8')).toContain('wash');
    // By then the builder has built again, and any reload that it asks for has begun.
    await expect.poll(served).toBe(true);
    await expect(storybook.root).toHaveAttribute('data-same-page');
  } finally {
    writeFileSync(file, before);
  }
  await expect(sample).toHaveCSS('color', 'rgb(0, 0, 128)');
  await expect(storybook.root).toHaveAttribute('data-same-page');
}
