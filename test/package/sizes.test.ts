import { expect, test } from 'vitest';
import { run } from '../../bench/benchmarks/sizes.js';

test('what an app ships stays within its budget', async () => {
  const { targets } = await run();
  expect(targets).toHaveLength(4);
  expect(targets.filter(({ value, limit }) => value > limit)).toEqual([]);
});
