import { readFile } from 'node:fs/promises';
import { expect, type Locator } from '@playwright/test';
import type { StorybookPage } from './storybook-page.ts';

/** The Tokens panel as a user drives it. */
export class TokensPanel {
  readonly storybook: StorybookPage;
  readonly root: Locator;

  constructor(storybook: StorybookPage) {
    this.storybook = storybook;
    this.root = storybook.page.getByRole('region', { name: 'Tokens', exact: true });
  }

  /** Opens a story, and the panel beside it. */
  async open(id: string, globals = ''): Promise<void> {
    await this.storybook.open(id, globals);
    await this.storybook.page.getByRole('tab', { name: 'Tokens' }).click();
    await expect(this.root).toBeVisible();
  }

  button(name: string | RegExp): Locator {
    return this.root.getByRole('button', { name, exact: true });
  }

  row(name: string): Locator {
    return this.root.getByRole('listitem', { name, exact: true });
  }

  /** Types a value into the editor of a listed token. */
  async edit(path: string, value: string): Promise<void> {
    const row = this.row(path);
    const head = row.getByRole('button').first();
    if ((await head.getAttribute('aria-expanded')) === 'false') await head.click();
    const field = row.getByRole('combobox', { name: 'Value', exact: true });
    await field.fill(value);
    await field.press('Enter');
  }

  /** Opens one of the header's popovers for the length of `act`. */
  async inMenu<Result>(name: string, act: (menu: Locator) => Promise<Result>): Promise<Result> {
    const { page } = this.storybook;
    const menu = page.getByRole('dialog', { name });
    await this.button(name).click();
    const result = await act(menu);
    await page.keyboard.press('Escape');
    await expect(menu).toBeHidden();
    return result;
  }

  download(format: 'DTCG' | 'CSS'): Promise<string> {
    return this.inMenu('Share', async (menu) => {
      const download = this.storybook.page.waitForEvent('download');
      await menu.getByRole('button', { name: `Download ${format}` }).click();
      return readFile(await (await download).path(), 'utf8');
    });
  }
}
