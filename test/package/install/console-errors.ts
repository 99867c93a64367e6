import type { Page } from '@playwright/test';

/** Storybook's manager throws this when its server, still building, takes over a second to answer. */
const BUSY_SERVER = /\bfollower with id: 'storybook\//;

/** A list that fills with the errors of the page and its frames, logged or thrown. */
export function consoleErrors(page: Page): string[] {
  const errors: string[] = [];
  page.on('pageerror', ({ message }) => BUSY_SERVER.test(message) || errors.push(message));
  page.on('console', (message) => {
    if (message.type() === 'error') errors.push(`${message.text()} (${message.location().url})`);
  });
  return errors;
}
