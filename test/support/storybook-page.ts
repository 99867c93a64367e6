import { expect, type FrameLocator, type Locator, type Page } from '@playwright/test';

/** Storybook's manager as a user drives it. */
export class StorybookPage {
  readonly page: Page;
  readonly url: string;
  readonly preview: FrameLocator;
  /** The preview's `<html>`. */
  readonly root: Locator;
  /** The toolbar button, and its popover. */
  readonly button: Locator;
  readonly menu: Locator;

  constructor(page: Page, url: string) {
    this.page = page;
    this.url = url;
    this.preview = page.frameLocator('#storybook-preview-iframe');
    this.root = this.preview.locator('html');
    this.button = page.getByRole('button', { name: /^Theme: /, includeHidden: true });
    this.menu = page.getByRole('dialog', { name: 'Theme' });
  }

  /** Opens a story, or a docs page if the id ends in `--docs`, and waits until it shows. */
  async open(id: string, globals = ''): Promise<void> {
    const mode = id.endsWith('--docs') ? 'docs' : 'story';
    await this.page.goto(`${this.url}?path=/${mode}/${id}${globals && `&globals=${globals}`}`);
    const content = this.preview.locator(
      mode === 'docs' ? '.sbdocs-content' : '#storybook-root > *',
    );
    await expect(content.first()).toBeAttached();
  }

  /** Goes to another story or page without a page load, as a link in a story does. */
  async navigate(id: string): Promise<void> {
    await this.root.evaluate(
      (_html, storyId) => window.__STORYBOOK_ADDONS_CHANNEL__.emit('selectStory', { storyId }),
      id,
    );
    await expect(this.page).toHaveURL(new RegExp(`/${id}`));
  }

  /** Opens the popover for the length of `act`. */
  async inMenu(act: (menu: Locator) => Promise<unknown>): Promise<void> {
    await this.button.click();
    await act(this.menu);
    await this.page.keyboard.press('Escape');
    await expect(this.menu).toBeHidden();
  }

  /**
   * Picks a context for each of these axes, and waits until the URL has it. Storybook writes the
   * globals there beside the path that it last knew, which undoes a navigation of the same moment.
   */
  choose(contexts: Record<string, string>): Promise<void> {
    return this.inMenu(async (menu) => {
      for (const [name, value] of Object.entries(contexts)) {
        const select = menu.getByRole('combobox', { name, exact: true });
        const [url, isNew] = [this.page.url(), (await select.inputValue()) !== value];
        await select.selectOption({ value });
        if (isNew) await expect.poll(() => this.page.url(), { intervals: [20] }).not.toBe(url);
      }
    });
  }

  /** Presses the pill of a preset or a colour format. */
  press(name: string): Promise<void> {
    return this.inMenu((menu) => menu.getByRole('button', { name, exact: true }).click());
  }
}
