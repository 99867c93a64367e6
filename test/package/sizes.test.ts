import { expect, test } from 'vitest';
import { loadedBy } from '../../bench/benchmarks/entries.js';
import { run } from '../../bench/benchmarks/sizes.js';

test('what an app ships stays within its budget', async () => {
  const { targets } = await run();
  expect(targets).toHaveLength(4);
  expect(targets.filter(({ value, limit }) => value > limit)).toEqual([]);
});

test.each([
  ['config', []],
  ['node', []],
  ['vite', []],
  ['runtime', []],
  ['preset', ['storybook']],
  ['cli', ['commander']],
])('an import of %s loads no parser and no watcher', (entry, packages) => {
  const loaded = loadedBy(`dist/${entry}.js`);
  expect(loaded.packages).toEqual(packages);
  // Babel's parser and the MCP library are bundled, and each would add over 200 kB.
  expect(loaded.kB).toBeLessThan(900);
});
