import { defineConfig } from '@playwright/test';
import config from '../../../playwright.config.ts';

export default defineConfig({
  ...config,
  testDir: '.',
  testIgnore: [],
  outputDir: '../../test-results/install',
  timeout: 180_000,
  expect: { timeout: 15_000 },
  use: { ...config.use, viewport: { width: 1280, height: 900 } },
});
