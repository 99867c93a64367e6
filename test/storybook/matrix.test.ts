import { expect, test } from 'vitest';
import { readSelection } from '../../src/addon/preview/selection.ts';

const axes = ['mode', 'brand', 'size'].map((name) => ({
  name,
  contexts: ['a', 'b'],
  default: 'a',
}));
const themes = { axes, presets: [] };
const read = (tokenscope) => readSelection(themes, { parameters: { tokenscope } });

test.each([
  [{ matrix: 'Mode' }, ['mode']],
  [{ matrix: ['brand', 'mode'] }, ['brand', 'mode']],
  [{ matrix: false }, []],
  [{ matrix: 'mode', disable: true }, []],
])('%j repeats the story along %j', (parameter, names) => {
  expect(read(parameter)).toMatchObject({ matrix: names.map((name) => ({ name })), errors: [] });
});

test.each([
  ['mdoe', 'Did you mean "mode"?'],
  [['mode', 'MODE'], 'names "mode" twice'],
  [['mode', 'brand', 'size'], 'a list of one or two'],
  [true, 'must be the name of an axis'],
])('a matrix of %j is an error', (matrix, message) => {
  expect(read({ matrix }).errors).toEqual([expect.stringContaining(message)]);
});
