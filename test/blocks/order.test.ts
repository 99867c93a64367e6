import { expect, test } from 'vitest';
import { sortTokens } from '../../src/tokens/query/sort.ts';

test('paths sort naturally, with a group kept together', () => {
  const paths = ['gap.$root', 'gap.2', 'gap.10', 'gap.Wide', 'gap-x.1', 'Ink'];
  const tokens = paths.toReversed().map((path) => ({ path }));
  expect(sortTokens(tokens).map(({ path }) => path)).toEqual(paths);
  expect(sortTokens(tokens, 'path', 'desc')).toEqual(tokens);
});

test.each([[['-2px', '4px', '0.5rem', '12px', 'auto']], [['90ms', '0.25s', '300ms']]])(
  'values sort by size across units: %j',
  (values) => {
    const tokens = values.toReversed().map((value, index) => ({ path: `${index}`, value }));
    expect(sortTokens(tokens, 'value').map(({ value }) => value)).toEqual(values);
  },
);
