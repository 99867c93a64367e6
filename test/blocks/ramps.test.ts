import { expect, test } from 'vitest';
import type { ShownToken } from '../../blocks/data/catalog.ts';
import { inRampOrder, rampPages, stepOf } from '../../blocks/palette/ramps.ts';

const color = (path: string): ShownToken => ({
  path,
  type: 'color',
  variable: '--x',
  tier: 'primitive',
  stability: 'stable',
  aliasChain: [],
});
const ramp = (name: string, length: number) =>
  Array.from({ length }, (_, step) => color(`${name}.${step}`));

test.each([
  ['color.blue.500', 'color.blue', '500'],
  ['color.blue-500', 'color.blue', '500'],
  ['blue500', 'blue', '500'],
  ['--light-blue-50', '--light-blue', '50'],
  ['blue.A200', 'blue', 'A200'],
  ['white', '', 'white'],
])('%s is in the ramp "%s" as %s', (path, group, step) => {
  expect(stepOf(color(path))).toEqual({ group, step });
});

test("a group's own colours come before the ramps in it", () => {
  const ordered = inRampOrder(['p.blue.10', 'p.white', 'p.blue.2'].map(color));
  expect(ordered.map(({ path }) => path)).toEqual(['p.white', 'p.blue.2', 'p.blue.10']);
});

test('a page splits only a ramp that no page could hold', () => {
  const pages = rampPages([...ramp('a', 200), ...ramp('b', 100), ...ramp('c', 250)]);
  expect(pages.map(({ length }) => length)).toEqual([200, 100, 240, 10]);
});
