import { defineConfig } from '@playwright/test';
import config from '../../../playwright.config.ts';

export default defineConfig({
  ...config,
  testDir: '.',
  testIgnore: [],
  outputDir: '../../../test-results/install',

  use: { ...config.use, viewport: { width: 1280, height: 900 } },
});
