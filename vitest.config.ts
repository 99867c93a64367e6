import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{src,blocks,test}/**/*.test.{ts,tsx}'],
    testTimeout: 60_000,
  },
});
