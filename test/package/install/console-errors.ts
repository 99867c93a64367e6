import type { Page } from '@playwright/test';
import { pageErrors } from '../../support/page-errors.ts';

/** A list that fills with the errors of the page and its frames, logged or thrown. */
export function consoleErrors(page: Page): string[] {
  const errors = pageErrors(page);
  page.on('console', (message) => {
    if (message.type() === 'error') errors.push(`${message.text()} (${message.location().url})`);
  });
  return errors;
}
