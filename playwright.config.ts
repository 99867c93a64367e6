import { availableParallelism } from 'node:os';
import { defineConfig } from '@playwright/test';
import { chromiumOptions } from './test/support/chromium.ts';

export default defineConfig({
  testDir: 'test',
  testMatch: '**/*.spec.ts',
  testIgnore: '**/test/package/install/**',
  workers: Math.min(2, availableParallelism()),
  forbidOnly: Boolean(process.env.CI),
  // Limits only end a test that has failed, so they allow for a busy machine.
  timeout: 180_000,
  expect: { timeout: 45_000 },
  reporter: 'list',
  use: { launchOptions: await chromiumOptions() },
});
