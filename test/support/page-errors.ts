import type { Page } from '@playwright/test';

/** Storybook's manager throws this when its server, still building, takes over a second to answer. */
const BUSY_SERVER = /\bfollower with id: 'storybook\//;

/** A list that fills with the errors that the page and its frames throw. */
export function pageErrors(page: Page): string[] {
  const errors: string[] = [];
  page.on('pageerror', ({ message }) => BUSY_SERVER.test(message) || errors.push(message));
  return errors;
}
