import { expect, type Locator, type Page } from '@playwright/test';

/** Storybook's manager throws this when its server, still building, takes over a second to answer. */
const BUSY_SERVER = /\bfollower with id: 'storybook\//;

/** A list that fills with the errors that the page and its frames throw. */
export function pageErrors(page: Page): string[] {
  const errors: string[] = [];
  page.on('pageerror', ({ message }) => BUSY_SERVER.test(message) || errors.push(message));
  return errors;
}

/** Waits for a status in the sidebar. Storybook gives up on all of them after that error, until the page loads again. */
export function statusWaiter(page: Page): (mark: Locator) => Promise<void> {
  let hasGivenUp = false;
  page.on('pageerror', ({ message }) => (hasGivenUp ||= BUSY_SERVER.test(message)));
  return (mark) =>
    expect
      .poll(async () => {
        if (await mark.isVisible()) return true;
        if (hasGivenUp) {
          hasGivenUp = false;
          await page.reload();
        }
        return false;
      })
      .toBe(true);
}
